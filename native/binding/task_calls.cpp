#include "binding/task_calls.h"

#include <chrono>
#include <stdexcept>
#include <thread>

#include "binding/mailbox.h"
#include "binding/operations.h"
#include "core/runtime/scheduler.h"

namespace radix::binding {

/// An operation that runs in the background.
class Task : public BackgroundJob {
 public:
  Task(int64_t number, const Instance& instance, std::unique_ptr<Operation> operation,
       const Context& context)
      : number_(number),
        mailbox_(instance.mailbox),
        ledger_(instance.ledger),
        worksInPlace_(operation->worksInPlace()),
        operation_(std::move(operation)),
        context_(context.controlledBy(control)) {}

  void run() noexcept override {
    try {
      context_.checkpoint();
      operation_->run(context_);
    } catch (...) {
      failure_ = std::current_exception();
      operation_.reset();
    }
    ended_ = true;
    mailbox_->post(number_);
  }

  void announce() noexcept override { mailbox_->ring(); }

  bool hasEnded() const { return ended_; }
  bool needsItsCaller() const { return worksInPlace_ && !ended_; }

  std::unique_ptr<Operation> takeOperation() {
    if (failure_) std::rethrow_exception(failure_);
    return std::move(operation_);
  }

 private:
  int64_t number_;
  std::shared_ptr<Mailbox> mailbox_;
  /// Keeps the memory of this task reserved, even if its worker is terminated.
  std::shared_ptr<Ledger> ledger_;
  bool worksInPlace_;
  std::unique_ptr<Operation> operation_;
  Context context_;
  std::exception_ptr failure_;
  std::atomic<bool> ended_ = false;
};

namespace {

std::shared_ptr<Task> taskOf(Arguments& arguments, int64_t number) {
  const auto found = arguments.instance().tasks.find(number);
  if (found == arguments.instance().tasks.end())
    throw std::invalid_argument("there is no such task");
  return found->second.task;
}

void abandonTasks(void* data) {
  Instance& instance = *static_cast<Instance*>(data);
  instance.mailbox->close();
  for (const auto& [number, started] : instance.tasks) cancel(*started.task);
  // JavaScript's memory is freed after this hook, so it waits for the tasks that use that memory.
  for (const auto& [number, started] : instance.tasks) {
    while (started.task->needsItsCaller())
      std::this_thread::sleep_for(std::chrono::microseconds(100));
  }
  instance.tasks.clear();
}

void deliverMail(const Napi::CallbackInfo& info) {
  Instance& instance = *static_cast<Instance*>(info.Data());
  const Napi::Value receiver = info.Env().Undefined();
  for (const int64_t number : instance.mailbox->takeMail()) {
    const auto found = instance.tasks.find(number);
    if (found == instance.tasks.end()) continue;
    // The status is ignored: a call fails in a terminating worker, which wants no more results.
    napi_call_function(info.Env(), receiver, found->second.onEnd.Value(), 0, nullptr, nullptr);
  }
}

void openMailbox(Napi::Env env, Instance& instance) {
  instance.mailbox->open(env, Napi::Function::New<deliverMail>(env, nullptr, &instance));
  // Hooks run in reverse order, so this one runs before Node frees the channel.
  napi_add_env_cleanup_hook(env, abandonTasks, &instance);
}

}  // namespace

Napi::Value runOperation(Arguments& arguments) {
  const Context context = arguments.context();
  const auto operation = operationFrom(arguments);
  operation->run(context);
  return operation->result(arguments.env());
}

Napi::Value startTask(Arguments& arguments) {
  Instance& instance = arguments.instance();
  const Napi::Function onEnd = arguments.function();
  const auto processors = static_cast<unsigned>(arguments.integer(1, kMaxThreads));
  const auto bits = static_cast<double>(arguments.count());
  const Context context = arguments.context();
  auto operation = operationFrom(arguments);
  if (!instance.mailbox->isOpen()) openMailbox(arguments.env(), instance);
  operation->secure(instance.loans);

  const int64_t number = ++instance.lastTask;
  const auto task = std::make_shared<Task>(number, instance, std::move(operation), context);
  schedule(task, bits, processors);
  if (instance.tasks.empty()) instance.mailbox->expectMail(arguments.env(), true);
  instance.tasks.emplace(number, StartedTask{task, Napi::Persistent(onEnd)});
  return Napi::Number::New(arguments.env(), static_cast<double>(number));
}

Napi::Value taskProgress(Arguments& arguments) {
  return Napi::Number::New(arguments.env(),
                           taskOf(arguments, arguments.count())->control.progress());
}

Napi::Value cancelTask(Arguments& arguments) {
  cancel(*taskOf(arguments, arguments.count()));
  return {};
}

Napi::Value collectTask(Arguments& arguments) {
  Instance& instance = arguments.instance();
  const int64_t number = arguments.count();
  const auto task = taskOf(arguments, number);
  if (!task->hasEnded()) throw std::invalid_argument("the task has not ended");
  instance.tasks.erase(number);
  if (instance.tasks.empty()) instance.mailbox->expectMail(arguments.env(), false);
  if (task->control.cancelled) return {};

  const auto operation = task->takeOperation();
  if (const auto digits = operation->digits())
    copyAligned(*digits, arguments.digitArray(digits->base()));
  return operation->result(arguments.env());
}

}  // namespace radix::binding
