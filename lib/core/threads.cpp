// Runs numbered jobs on the cores that the process may use.
#include "core/threads.hpp"

#ifdef __linux__
#include <pthread.h>
#include <sched.h>
#endif

#include <algorithm>
#include <atomic>
#include <exception>
#include <fstream>
#include <mutex>
#include <thread>
#include <vector>

namespace limn {
namespace {

int countCores() {
  auto cores = static_cast<long>(std::thread::hardware_concurrency());
#ifdef __linux__
  if (cpu_set_t allowed; sched_getaffinity(0, sizeof allowed, &allowed) == 0) {
    cores = CPU_COUNT(&allowed);
  }
  long quota = 0;
  long period = 0;
  if (std::ifstream limit("/sys/fs/cgroup/cpu.max"); limit >> quota >> period && period > 0) {
    cores = std::min(cores, (quota + period - 1) / period);
  }
#endif
  return static_cast<int>(std::max(cores, 1L));
}

/// Linux may queue a new thread behind its creator for milliseconds while another core idles, which
/// is as long as a whole drawing takes. This moves it to another core, and then lets it go free.
void startElsewhere([[maybe_unused]] std::thread& thread) {
#ifdef __linux__
  cpu_set_t allowed;
  const int here = sched_getcpu();
  if (here >= 0 && sched_getaffinity(0, sizeof allowed, &allowed) == 0) {
    cpu_set_t others = allowed;
    CPU_CLR(static_cast<std::size_t>(here), &others);
    pthread_setaffinity_np(thread.native_handle(), sizeof others, &others);
    pthread_setaffinity_np(thread.native_handle(), sizeof allowed, &allowed);
  }
#endif
}

}  // namespace

int availableCores() {
  static const int cores = countCores();
  return cores;
}

void runJobs(int jobs, int threads, const std::function<void(int worker, int job)>& work) {
  std::atomic<int> nextJob = 0;
  std::mutex mutex;
  std::exception_ptr failure;
  const auto runWorker = [&](int worker) {
    try {
      for (int job = nextJob++; job < jobs; job = nextJob++) {
        work(worker, job);
      }
    } catch (...) {
      nextJob = jobs;
      const std::lock_guard lock(mutex);
      failure = failure ? failure : std::current_exception();
    }
  };

  std::vector<std::thread> others;
  for (int worker = 1; worker < std::min(threads, jobs); ++worker) {
    try {
      // The worker waits here, so that it cannot have ended before it is moved.
      const std::lock_guard lock(mutex);
      startElsewhere(others.emplace_back([&, worker] {
        std::unique_lock{mutex}.unlock();
        runWorker(worker);
      }));
    } catch (const std::exception&) {
      break;  // The workers that did start take the rest of the jobs.
    }
  }
  runWorker(0);
  for (std::thread& thread : others) {
    thread.join();
  }
  if (failure) {
    std::rethrow_exception(failure);
  }
}

}  // namespace limn
