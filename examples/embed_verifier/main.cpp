// Verifies the files on the command line, each on a thread of its own, and lists their errors.
#include <avm2/verifier.h>

#include <future>
#include <iostream>
#include <vector>

int main(int argc, char** argv) {
  std::vector<std::future<avm2::Report>> reports;
  for (int i = 1; i < argc; ++i) {
    const auto verify = [path = argv[i]] { return avm2::verify(avm2::Program::from_file(path)); };
    reports.push_back(std::async(std::launch::async, verify));
  }

  int status = 0;
  for (int i = 1; i < argc; ++i) {
    try {
      const avm2::Report report = reports[i - 1].get();
      std::cout << argv[i] << (report.accepted ? ": accepted\n" : ": rejected\n");
      for (const avm2::Finding& finding : report.findings) {
        if (!finding.is_error()) continue;
        std::cout << "  " << finding.message << '\n';
        if (finding.offset) std::cout << "  in " << finding.method << " at " << *finding.offset << '\n';
        status = 1;
      }
    } catch (const avm2::InputError& error) {
      std::cerr << error.what() << '\n';
      status = 1;
    }
  }
  return status;
}
