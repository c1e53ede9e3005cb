// Kills the process at the system calls that systemd's `~@resources` and `~@privileged` forbid, and
// that a library might make. As a program, it then runs its arguments. As an addon, it binds every
// thread of the process that loads it.
#include <linux/filter.h>
#include <linux/seccomp.h>
#include <stddef.h>
#include <stdlib.h>
#include <sys/prctl.h>
#include <sys/syscall.h>
#include <unistd.h>

#define FORBID(call) \
  BPF_JUMP(BPF_JMP | BPF_JEQ | BPF_K, call, 0, 1), BPF_STMT(BPF_RET, SECCOMP_RET_KILL_PROCESS)

static void forbidCalls(void) {
  struct sock_filter rules[] = {
      BPF_STMT(BPF_LD | BPF_W | BPF_ABS, offsetof(struct seccomp_data, nr)),
      FORBID(SYS_setpriority),
      FORBID(SYS_sched_setaffinity),
      FORBID(SYS_sched_setattr),
      FORBID(SYS_sched_setparam),
      FORBID(SYS_sched_setscheduler),
      FORBID(SYS_ioprio_set),
      FORBID(SYS_mbind),
      FORBID(SYS_set_mempolicy),
      FORBID(SYS_fchown),
      FORBID(SYS_fchownat),
      BPF_STMT(BPF_RET, SECCOMP_RET_ALLOW),
  };
  struct sock_fprog filter = {sizeof rules / sizeof *rules, rules};
  if (prctl(PR_SET_NO_NEW_PRIVS, 1, 0, 0, 0) != 0 ||
      syscall(SYS_seccomp, SECCOMP_SET_MODE_FILTER, SECCOMP_FILTER_FLAG_TSYNC, &filter) != 0)
    exit(2);
}

void* napi_register_module_v1(void* env, void* exports) {
  (void)env;
  forbidCalls();
  return exports;
}

int main(int count, char** words) {
  forbidCalls();
  return count > 1 ? execv(words[1], words + 1) : 2;
}
