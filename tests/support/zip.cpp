#include "tests/support/zip.h"

#include <zip.h>

namespace cadencia::test {

std::string zipOf(const std::vector<NamedBytes>& members, bool compressed) {
    zip_source_t* memory = zip_source_buffer_create(nullptr, 0, 0, nullptr);
    zip_source_keep(memory);
    zip_t* archive = zip_open_from_source(memory, ZIP_TRUNCATE, nullptr);
    for (const auto& [name, bytes] : members) {
        zip_source_t* source = zip_source_buffer(archive, bytes.data(), bytes.size(), 0);
        const zip_int64_t index =
            zip_file_add(archive, name.c_str(), source, ZIP_FL_OVERWRITE | ZIP_FL_ENC_CP437);
        if (index < 0) zip_source_free(source);
        if (index >= 0)
            zip_set_file_compression(archive, index, compressed ? ZIP_CM_DEFLATE : ZIP_CM_STORE,
                                     compressed ? 1 : 0);
    }
    if (zip_close(archive) != 0) zip_discard(archive);

    zip_stat_t status{};
    zip_source_stat(memory, &status);
    std::string bytes(status.size, 0);
    if (zip_source_open(memory) == 0) zip_source_read(memory, bytes.data(), bytes.size());
    zip_source_close(memory);
    zip_source_free(memory);
    return bytes;
}

}  // namespace cadencia::test
