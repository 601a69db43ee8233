/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDSIM_H
#define LCDSIM_H

#include "../../tools/sim/sim.h"

/* The last channel, like many real ones, has only the normal polarity. */
#define LCDSIM_PWMS	6

/**
 * struct lcdsim_snapshot - the panel and what feeds it
 * @sim: the panel; its clock is CLOCK_MONOTONIC
 * @pwm_high: for each PWM, the share of the time that its pin is high, of 255
 */
struct lcdsim_snapshot {
	struct sim sim;
	int pwm_high[LCDSIM_PWMS];
};

/**
 * struct lcdsim_state - the file /sys/kernel/debug/lcdsim/<node>
 * @now: as things are
 * @suspended: as they were while the system last slept
 * @loses_power: the panel does, while the system sleeps
 * @backpack_dead: the I2C expander does not answer
 * @record_only: the lines only log their edges, and the panel catches up when
 *	somebody looks, so that a benchmark does not measure the simulator
 *
 * A read gives a snapshot. A write at any offset changes those bytes at once.
 */
struct lcdsim_state {
	struct lcdsim_snapshot now, suspended;
	bool loses_power;
	bool backpack_dead;
	bool record_only;
};

#endif
