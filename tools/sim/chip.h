/* SPDX-License-Identifier: GPL-2.0-only */
/* Between the simulator's pins and its controllers. */
#ifndef SIM_CHIP_H
#define SIM_CHIP_H

#include "sim.h"

#define US	1000LL
#define MS	1000000LL

/* Long enough ago to satisfy every limit. */
#define SIM_NEVER	(-1000000 * MS)

static inline bool sim_high(const struct sim *sim, enum sim_pin pin)
{
	return sim->levels & SIM_PIN(pin);
}

static inline void sim_require(struct sim *sim, enum sim_limit limit, bool kept)
{
	if (!kept)
		sim->counts.broken[limit]++;
}

__s64 sim_last_change(const struct sim *sim, __u32 pins);
int sim_latch(struct sim *sim, __u32 *levels);
void sim_count_strobe(struct sim *sim, __s64 now);

void sim_hd44780_power_on(struct sim *sim);
void sim_hd44780_edges(struct sim *sim, __s64 now, __u32 edges);
bool sim_hd44780_output(struct sim *sim, __s64 now, __u8 *data);

void sim_st7565r_power_on(struct sim *sim);
void sim_st7565r_reset(struct sim *sim);
void sim_st7565r_write(struct sim *sim, __s64 now, bool a0, __u8 byte);
__u8 sim_st7565r_read(struct sim *sim, bool a0);
void sim_st7565r_edges(struct sim *sim, __s64 now, __u32 edges);
bool sim_st7565r_output(struct sim *sim, __s64 now, __u8 *data);

#endif
