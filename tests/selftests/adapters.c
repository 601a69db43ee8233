// SPDX-License-Identifier: GPL-2.0-only
/* The habits of real I2C adapters, most of them on USB. ../lcdsim/i2c.c lists them. */
#include "busy.h"

#define FULL	"0123456789abcdef\nfedcba9876543210"
#define OTHER	"ABCDEFGHIJKLMNOP\nPONMLKJIHGFEDCBA"

PANELS_FIXTURE(limited)

ON_PANEL(limited, ch341, "16x2-ch341-i2c-4");
ON_PANEL(limited, ch341_plate, "16x2-plate-ch341-i2c-4");
ON_PANEL(limited, ch341_st7032, "st7032-ch341-i2c-8");
ON_PANEL(limited, mcp2221, "16x2-mcp2221-i2c-4");
ON_PANEL(limited, mcp2221_st7032, "st7032-mcp2221-i2c-8");

TEST_F(limited, text_shows_with_no_error_and_the_limit_is_found_only_once)
{
	int log = vm_log_open();

	rig_replace(rig, FULL);
	EXPECT_GLASS(FULL);
	EXPECT_STREQ("", vm_log_read(log, "answer"));

	rig_zero_counts(rig);
	rig_sleep(rig, 25000);
	EXPECT_GLASS(FULL);
	EXPECT_EQ(0, rig->sim.counts.changes);
}

PANELS_FIXTURE(unplugged)

ON_PANEL(unplugged, ch341, "16x2-ch341-i2c-4");
ON_PANEL(unplugged, cp2112, "16x2-cp2112-i2c-4");
ON_PANEL(unplugged, cp2112_module, "aip31068-cp2112-i2c-8");
ON_PANEL(unplugged, ft260, "16x2-ft260-i2c-4");

static const char *glass_three_seconds_after(int minutes_away)
{
	rig_replace(rig, FULL);
	rig_look(rig);
	VM_FLAG(rig, backpack_dead, true);
	rig_sleep(rig, minutes_away * 60000);
	rig_replace(rig, OTHER);
	rig_sleep(rig, 100);
	VM_FLAG(rig, backpack_dead, false);
	rig_sleep(rig, 3000);
	return glass_text(vm_peek(rig));
}

TEST_F(unplugged, for_minutes_it_is_back_within_three_seconds)
{
	/* Test twice, since a slow retry could be due at the right moment by chance. */
	EXPECT_STREQ(OTHER, glass_three_seconds_after(5));
	EXPECT_STREQ(OTHER, glass_three_seconds_after(3));
}

PANEL_FIXTURE(long_unplugged, "16x2-cp2112-i2c-4")

TEST_F(long_unplugged, for_an_hour_likewise)
{
	/* Each try is much work for the debug kernel. */
	EXPECT_STREQ(OTHER, glass_three_seconds_after(on_slow_kernel() ? 6 : 60));
}

static long messages_for_a_redraw(void)
{
	long before;

	rig_replace(rig, FULL);
	rig_look(rig);
	before = rig->backend->state.traffic.transfers;
	rig_replace(rig, OTHER);
	rig_look(rig);
	return rig->backend->state.traffic.transfers - before;
}

PANELS_FIXTURE(sound)

ON_PANEL(sound, backpack, "16x2-i2c-4");
ON_PANEL(sound, module, "aip31068-i2c-8");

TEST_F(sound, a_passing_error_loses_no_text_and_shortens_no_message)
{
	static const int errors[] = { EIO, EINVAL, EOPNOTSUPP, EAGAIN, EREMOTEIO };
	long usual;

	rig_set(rig, "refresh_ms", "0");
	usual = messages_for_a_redraw();
	for (size_t i = 0; i < ARRAY_SIZE(errors); i++) {
		vm_poke(rig, offsetof(struct lcdsim_state, passing_error), &errors[i], sizeof(int));
		rig_replace(rig, FULL);
		EXPECT_GLASS(FULL);
		EXPECT_EQ(0, rig->backend->state.passing_error);
		EXPECT_EQ(usual, messages_for_a_redraw());
	}
}

TEST_F(sound, being_unplugged_in_mid_message_shortens_none_either)
{
	long usual;

	rig_set(rig, "refresh_ms", "0");
	usual = messages_for_a_redraw();
	rig_sleep(rig, 50);
	rig_replace(rig, FULL);
	usleep(500);
	VM_FLAG(rig, backpack_dead, true);
	rig_sleep(rig, 5000);
	VM_FLAG(rig, backpack_dead, false);
	EXPECT_EQ(usual, messages_for_a_redraw());
}

TEST_HARNESS_MAIN
