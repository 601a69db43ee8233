/* SPDX-License-Identifier: GPL-2.0-only */
/* Driving the simulator's pins by hand, and proving that it catches each limit. */
#ifndef HASTY_H
#define HASTY_H

#include <kselftest_harness.h>

#include "../selftests/rig.h"

#define US	1000LL
#define MS	1000000LL

static struct sim sim;
static __s64 now;

static inline void after(__s64 ns, __u32 pins, __u32 levels)
{
	now += ns;
	sim_drive(&sim, now, pins, levels);
}

FIXTURE(hasty) {};
FIXTURE_SETUP(hasty) {}
FIXTURE_TEARDOWN(hasty) {}

FIXTURE_VARIANT(hasty) {
	void (*sequence)(__s64 ns);
	enum sim_limit limit;
	__s64 ns;
};

/* A sequence that keeps every limit if its @wait is @ns, and breaks one at a nanosecond less. */
#define HASTY(name, limit, ns)						\
	static void name(__s64 wait);					\
	FIXTURE_VARIANT_ADD(hasty, name) { name, limit, ns };		\
	static void name(__s64 wait)

static void prepare_for_haste(void);

TEST_F(hasty, is_caught)
{
	prepare_for_haste();
	variant->sequence(variant->ns);
	EXPECT_TRUE(limits_kept(&sim));

	prepare_for_haste();
	variant->sequence(variant->ns - 1);
	EXPECT_EQ(1, sim.counts.broken[variant->limit]);
	EXPECT_EQ(1, sim_broken(&sim));
}

#endif
