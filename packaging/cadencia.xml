<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-cadencia">
    <comment>Cadência project</comment>
    <comment xml:lang="pt_BR">Projeto do Cadência</comment>
    <sub-class-of type="application/json"/>
    <icon name="cadencia"/>
    <glob pattern="*.cadencia"/>
  </mime-type>
</mime-info>
