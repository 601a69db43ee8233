// SPDX-License-Identifier: GPL-2.0-only
/* Mainline's hd44780 driver, on the same simulator. */
#include "harness.h"
#include "vm.h"

FIXTURE(peer) {
	struct rig mainline;
};

FIXTURE_VARIANT(peer) {
	const char *ours, *theirs;
};

FIXTURE_VARIANT_ADD(peer, 16x2) { "16x2-8", "16x2-mainline-8" };
FIXTURE_VARIANT_ADD(peer, 20x4) { "20x4-4", "20x4-mainline-4" };

FIXTURE_SETUP(peer)
{
	ASSERT_EQ(0, shell("modprobe hd44780"));
	rig_start(rig, variant->ours);
	vm_add(&self->mainline, variant->theirs);
}

FIXTURE_TEARDOWN(peer)
{
	EXPECT_TRUE(rig_finish(rig) & rig_finish(&self->mainline));
}

/* A driver that is known to work on real panels vouches for the simulator. */
TEST_F(peer, the_simulator_understands_mainline)
{
	struct rig *mainline = &self->mainline;

	EXPECT_EQ(0, strncmp("Linux-6.12", rig_glass(mainline), 10));
	rig_append(mainline, "Hello\nworld\e[Lx2y0;y\e[LL");
	EXPECT_EQ(0, strncmp("eylo\norld", rig_glass(mainline), 9));
	rig_append(mainline, "\f\e[LG1150a150a150a150a;\x01\e[LC");
	EXPECT_EQ(0, memcmp("\x15\x0a\x15\x0a\x15\x0a\x15\x0a",
			    sim_cell(rig_look(mainline), 0, 0).dots, 8));
	EXPECT_TRUE(sim_cell(&mainline->sim, 0, 1).underline);
}

TEST_HARNESS_MAIN
