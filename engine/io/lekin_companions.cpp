#include <QDir>

#include "engine/io/lekin.h"
#include "engine/io/text/decoding.h"
#include "engine/io/text/files.h"
#include "engine/model/validation.h"

namespace cadencia {
namespace {

LekinFile load(const std::string& path) {
    const std::string bytes = readFile(path);
    return {path, inFile(path, [&] { return decodeText(bytes).utf8; })};
}

std::vector<std::string> filesBeside(const std::string& path, const std::string& extension) {
    std::vector<std::string> paths;
    const QDir folder = QFileInfo(QString::fromStdString(path)).dir();
    for (const QString& name :
         folder.entryList({"*." + QString::fromStdString(extension)}, QDir::Files, QDir::Name))
        paths.push_back(folder.filePath(name).toStdString());
    return paths;
}

/// The file of the same name; or Machines_x for Jobs_x, as LEKIN's Python library names them.
std::string namesakeOf(const std::string& path, const std::string& extension) {
    const auto key = [](const std::string& file) { return QString::fromStdString(stemOf(file)).toLower(); };
    const std::vector<std::string> files = filesBeside(path, extension);
    int found = indexOf(files, key(path), key);
    if (found < 0)
        found = indexOf(files,
                        extension == "mch" ? key(path).replace("jobs", "machines")
                                           : key(path).replace("machines", "jobs"),
                        key);
    return found < 0 ? "" : files[found];
}

std::string pathFor(const std::vector<std::string>& paths, const std::string& extension) {
    const int given = indexOf(paths, extension, extensionOf);
    return given >= 0 ? paths[given] : namesakeOf(paths.front(), extension);
}

}  // namespace

bool isLekinPath(const std::string& path) {
    const std::string extension = extensionOf(path);
    return extension == "job" || extension == "mch" || extension == "seq";
}

Project readLekin(const std::vector<std::string>& paths, std::vector<Text>& warnings) {
    readFile(paths.front());  // so that a mistyped name is reported as such, not as a missing companion
    const auto need = [&](const std::string& extension) {
        const std::string path = pathFor(paths, extension);
        if (path.empty())
            throw InputError(placed(
                paths.front(),
                Text::tr("its .%1 file was not found beside it; open the two together").with(extension)));
        return load(path);
    };
    const LekinFile jobs = need("job");
    Project project{parseLekinShop(need("mch"), jobs, warnings)};
    project.shop.name = stemOf(jobs.path);
    if (!findFaults(project.shop).empty()) return project;

    const Instance instance(project.shop);
    const std::string own = pathFor(paths, "seq");
    // A .seq with no .job of its own may belong here under another name; it does if its schedules fit.
    for (const std::string& path : own.empty() ? filesBeside(jobs.path, "seq") : std::vector{own}) {
        if (own.empty() && !namesakeOf(path, "job").empty()) continue;
        try {
            for (SavedPlan& plan : parseLekinSchedules(load(path), instance, warnings))
                addPlan(project, std::move(plan));
        } catch (const InputError& error) {
            if (indexOf(paths, path) >= 0) throw;
            if (!own.empty())
                warnings.push_back(Text::tr("%1; its schedules are left out").with(error.text()));
        }
    }
    return project;
}

}  // namespace cadencia
