/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDSIM_H
#define LCDSIM_H

#include "../../tools/sim/sim.h"

/**
 * struct lcdsim_state - the file /sys/kernel/debug/lcdsim/<node>
 * @sim: the panel; its clock is CLOCK_MONOTONIC
 * @record_only: the lines only log their edges, and the panel catches up when
 *	somebody looks, so that a benchmark does not measure the simulator
 *
 * A read gives a snapshot. A write at any offset changes those bytes at once.
 */
struct lcdsim_state {
	struct sim sim;
	bool record_only;
};

#endif
