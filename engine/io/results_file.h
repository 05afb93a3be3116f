#pragma once

#include "engine/io/input.h"
#include "engine/io/sheet.h"
#include "engine/study/experiment.h"

// An experiment's runs as CSV, one row a run. All of these throw InputError.
namespace cadencia {

/// Only the columns instance, algorithm and value are required.
std::vector<RunRecord> readResults(const std::string& path);
std::vector<RunRecord> parseResults(std::string bytes, const std::string& path);
Sheet resultsSheet(const std::vector<RunRecord>& records);

/// Each run is on the disk as soon as it ends, so that a stop or a crash loses none.
class ResultsFile {
public:
    /// Takes up the runs that the file already has. It changes nothing until `add`.
    explicit ResultsFile(const std::string& path);

    const std::vector<RunRecord>& records() const { return records_; }
    void add(const RunRecord& record);

private:
    std::string path_;
    std::vector<RunRecord> records_;
    bool isWhole_ = false;
};

/// A shop for each file, and for each file in a folder that is not its notes, named after the file.
std::vector<StudyShop> shopsInFiles(const std::vector<std::string>& paths, const ImportOptions& options = {});

}  // namespace cadencia
