/* SPDX-License-Identifier: GPL-2.0-only */
/* What the rig can do only in the VM. */
#ifndef VM_H
#define VM_H

#include "../lcdsim/lcdsim.h"
#include "rig.h"

#define TRACING	"/sys/kernel/tracing"

struct rig_backend {
	struct lcdsim_state state;	/* as of the last peek */
	char lcd[16];			/* "lcd0" */
	char device[32];		/* "/dev/lcd0" */
};

__attribute__((__format__(printf, 1, 2))) const char *format(const char *pattern, ...);
int write_all(int fd, const void *bytes, size_t size);
int write_file(const char *path, const char *text);
const char *read_file(const char *path);
__attribute__((__format__(printf, 1, 2))) int shell(const char *pattern, ...);

const char *vm_device(const char *name);
const char *vm_device_path(const char *name);
const char *vm_bare_adapter(void);
struct lcdsim_light fresh_light(const char *name);
int vm_bind(const char *name);
int vm_unbind(const char *name);
void vm_unbind_all(void);
void vm_connect(struct rig *rig, const char *name, const struct sim *sim);
void vm_set_lines(struct rig *rig, struct lcdsim_lines lines);
void vm_attach(struct rig *rig, const char *name);
void vm_add(struct rig *rig, const char *name);
const struct sim *vm_peek(struct rig *rig);
void vm_poke(struct rig *rig, size_t offset, const void *value, size_t size);
const char *vm_attribute(struct rig *rig, const char *attribute);
int vm_set(struct rig *rig, const char *attribute, const char *value);
const char *vm_get(struct rig *rig, const char *attribute);
long vm_counter(struct rig *rig, const char *name);
void vm_suspend(void);
int vm_count_work(int ms);
int vm_log_open(void);
const char *vm_log_read(int log, const char *containing);

/* Set a flag of struct lcdsim_state. */
#define VM_FLAG(rig, flag, value) \
	vm_poke(rig, offsetof(struct lcdsim_state, flag), &(bool){ value }, sizeof(bool))

/* Set a byte of its backpack. */
#define SET_BACKPACK(rig, member, value) \
	vm_poke(rig, offsetof(struct lcdsim_state, backpack.member), &(__u8){ value }, 1)

#endif
