/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * A panel under test. In the VM that is the driver behind /dev/lcdN (vm.c). On
 * the host it is the bare core, on lines that change in zero time (host/host.c).
 * Tests that use only this header run in both places.
 *
 * A panel's name is a node of rig/panels.dtsi: the simulator's model, options,
 * and the bus, as in "16x1-linear-4".
 *
 * These functions end the test if they cannot do their job.
 */
#ifndef RIG_H
#define RIG_H

#include <fcntl.h>
#include <stddef.h>

#include "../../tools/sim/glass.h"

struct rig {
	const char *name;
	struct sim sim;		/* as of the last look */
	struct rig_backend *backend;
};

/* vm.c and host.c */
__s64 rig_now(void);
void rig_start_with(struct rig *rig, const char *name, const struct sim *sim);
void rig_stop(struct rig *rig);
int rig_open(struct rig *rig, int flags);
void rig_write_bytes(struct rig *rig, int writer, const void *bytes, size_t count);
void rig_close(struct rig *rig, int writer);
void rig_set(struct rig *rig, const char *attribute, const char *value);
void rig_draw(struct rig *rig, const __u8 *raster, size_t size);
int rig_load_font(struct rig *rig, const void *bytes, size_t size);
void rig_sleep(struct rig *rig, int ms);
const char *rig_cat(struct rig *rig);
const struct sim *rig_look(struct rig *rig);
void rig_poke(struct rig *rig, const void *member, size_t size);

/* rig.c */
__attribute__((__noreturn__, __format__(printf, 1, 2))) void fail(const char *format, ...);
bool on_slow_kernel(void);
bool has_option(const char *name, const char *option);
struct sim_model model_of(const char *name);
void rig_start(struct rig *rig, const char *name);
void rig_write(struct rig *rig, int writer, const char *text);
void rig_replace(struct rig *rig, const char *text);
void rig_append(struct rig *rig, const char *text);
void rig_zero_counts(struct rig *rig);
const char *rig_glass(struct rig *rig);
bool rig_finish(struct rig *rig);

/* Change a member of the simulator, as in RIG_POKE(rig, model.oscillator_khz, 270). */
#define RIG_POKE(rig, member, value) ({				\
	struct rig *_rig = (rig);				\
	typeof(_rig->sim.member) *_member = &_rig->sim.member;	\
								\
	*_member = (value);					\
	rig_poke(_rig, _member, sizeof(*_member));		\
})

/* reading.c */
const char *glass_text(const struct sim *sim);
size_t raster_size(const struct sim *sim);
const __u8 *glass_raster(const struct sim *sim);
const __u8 *random_raster(const struct sim *sim, unsigned int seed);
bool glass_shows(const struct sim *sim, const __u8 *raster);
bool limits_kept(const struct sim *sim);

#endif
