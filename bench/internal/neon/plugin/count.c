// A QEMU plugin that counts each thread's instructions. Whenever the guest calls getppid,
// it prints that thread's count since the last such call.
#include <stdint.h>
#include <stdio.h>

// Distributions do not ship qemu-plugin.h, so these declare the little that is used of it.
struct block;
size_t qemu_plugin_tb_n_insns(const struct block *);
void qemu_plugin_register_vcpu_tb_trans_cb(uint64_t id, void (*)(uint64_t id, struct block *));
void qemu_plugin_register_vcpu_tb_exec_cb(struct block *, void (*)(unsigned cpu, void *data), int flags, void *data);
void qemu_plugin_register_vcpu_syscall_ret_cb(uint64_t id, void (*)(uint64_t id, unsigned cpu, int64_t number, int64_t result));

int qemu_plugin_version = INTERFACE_VERSION;

enum { NO_REGISTERS = 0, ARM64_GETPPID = 173 };

// Each thread of the guest is a thread of QEMU.
static _Thread_local uintmax_t instructions;

static void executed(unsigned cpu, void *length) { instructions += (uintptr_t)length; }

static void translated(uint64_t id, struct block *b) {
	qemu_plugin_register_vcpu_tb_exec_cb(b, executed, NO_REGISTERS, (void *)qemu_plugin_tb_n_insns(b));
}

static void returned(uint64_t id, unsigned cpu, int64_t number, int64_t result) {
	if (number == ARM64_GETPPID) {
		dprintf(1, "%ju\n", instructions);
		instructions = 0;
	}
}

int qemu_plugin_install(uint64_t id, const void *info, int argc, char **argv) {
	qemu_plugin_register_vcpu_tb_trans_cb(id, translated);
	qemu_plugin_register_vcpu_syscall_ret_cb(id, returned);
	return 0;
}
