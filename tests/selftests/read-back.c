// SPDX-License-Identifier: GPL-2.0-only
/* The busy flag, a missing panel, and what the driver tells of its work. */
#include "harness.h"
#include "vm.h"

#define FULL	"0123456789abcdef\nfedcba9876543210"

PANELS_FIXTURE(lcd)

ON_PANEL(lcd, hd44780u, "20x4-readback-4");
ON_PANEL(lcd, st7066u, "c162-readback-8");
ON_PANEL(lcd, two_chips, "40x4-readback-8");
ON_PANEL(lcd, 8080, "g12864e-readback-8080");
ON_PANEL(lcd, 6800, "g12864e-readback-6800");

TEST_F(lcd, a_missing_panel_is_reported_once_and_found_again)
{
	int log = vm_log_open(), fd = rig_open(rig, O_APPEND);

	rig_write(rig, fd, FULL);
	rig_look(rig);
	RIG_POKE(rig, faults.unplugged, true);
	rig_set(rig, "refresh_ms", "100");
	rig_sleep(rig, 3000);
	EXPECT_EQ(-1, fsync(fd));
	EXPECT_EQ(ENXIO, errno);
	EXPECT_STREQ(format("gpiolcd %s: the panel does not answer (error -6); will keep trying\n",
			    rig->name), vm_log_read(log, "gpiolcd"));

	/* Between two tries, so that it has had power for long enough */
	rig_set(rig, "refresh_ms", "0");
	fsync(fd);
	vm_peek(rig);
	rig->sim.faults.unplugged = false;
	sim_power_cycle(&rig->sim, rig_now());
	rig_poke(rig, &rig->sim, sizeof(rig->sim));
	rig_sleep(rig, 2000);
	EXPECT_STREQ(FULL, glass_text(vm_peek(rig)));
	EXPECT_EQ(0, fsync(fd));
}

FIXTURE_VARIANT(stuck) {
	enum sim_flag flag;
};

PANEL_FIXTURE(stuck, "20x4-readback-4")

FIXTURE_VARIANT_ADD(stuck, high) { SIM_FLAG_STUCK_HIGH };
FIXTURE_VARIANT_ADD(stuck, low) { SIM_FLAG_STUCK_LOW };

TEST_F(stuck, flag_gives_timed_writes_and_one_warning)
{
	int log = vm_log_open();

	rig_look(rig);
	RIG_POKE(rig, faults.busy_flag, variant->flag);
	for (int i = 0; i < 3; i++) {
		rig_replace(rig, "\e[LI" FULL);
		EXPECT_GLASS(FULL);
	}
	EXPECT_GE(vm_counter(rig, "busy_timeouts"), 1);
	EXPECT_STREQ(format("gpiolcd %s: the busy flag is stuck; using timed writes\n", rig->name),
		     vm_log_read(log, "gpiolcd"));
}

static int reads_for_a_screen(const char *name, int khz)
{
	rig_start(rig, name);
	rig_look(rig);
	RIG_POKE(rig, model.oscillator_khz, khz);
	rig_replace(rig, "\e[LI");
	rig_zero_counts(rig);
	rig_replace(rig, "0123456789abcdef");
	if (strcmp("0123456789abcdef", rig_glass(rig)) || !rig_finish(rig))
		fail("%s is wrong at %d kHz", name, khz);
	return rig->sim.counts.reads;
}

TEST(the_flag_is_polled_only_where_that_is_faster)
{
	/* On the debug kernel, turning the lines round takes longer than the fixed wait. */
	EXPECT_EQ(!on_slow_kernel(), reads_for_a_screen("tc1602b-readback-8", 270) >= 16);
	EXPECT_LT(reads_for_a_screen("20x4-readback-4", 190), 16);
	EXPECT_EQ(0, reads_for_a_screen("c162-readback-8", 270));
	EXPECT_EQ(0, reads_for_a_screen("c162-8", 270));
}

PANEL_FIXTURE(plain, "16x2-4")

TEST_F(plain, counters_and_the_tracepoint_agree_with_the_panel)
{
	long frames;

	rig_look(rig);
	frames = vm_counter(rig, "frames");
	ASSERT_EQ(0, shell("cd " TRACING "; echo > trace; echo 1 > events/gpiolcd/enable"));
	rig_append(rig, "\e[2;1HHi");
	rig_look(rig);
	EXPECT_EQ(0, shell("cd " TRACING "; echo 0 > events/gpiolcd/enable; [ \"$(%s)\" = '%s' ]",
			   "sed -n 's/.*gpiolcd_byte: lcd0 write //p' trace | xargs",
			   "control c0 data 48 data 69"));
	EXPECT_EQ(frames + 1, vm_counter(rig, "frames"));
	EXPECT_EQ(rig->sim.counts.bytes, vm_counter(rig, "bytes"));

	EXPECT_EQ(0, vm_counter(rig, "repairs"));
	EXPECT_STREQ("10000\n", vm_get(rig, "refresh_ms"));
	rig_sleep(rig, 25000);
	EXPECT_EQ(2, vm_counter(rig, "repairs"));
}

TEST_F(plain, without_refresh_an_idle_panel_causes_no_wake_up)
{
	rig_replace(rig, "idle");
	EXPECT_GT(vm_count_work(12000), 0);
	rig_set(rig, "refresh_ms", "0");
	rig_look(rig);
	EXPECT_EQ(0, vm_count_work(25000));
}

TEST_HARNESS_MAIN
