// SPDX-License-Identifier: GPL-2.0-only
/* Lines whose writes are posted, as a Raspberry Pi 5's are. See lcdsim/link.c. */
#include "harness.h"
#include "vm.h"

/* A prime, so that the stalls come to fall before every kind of edge */
#define STALL_EVERY	37

FIXTURE(posted) {};

FIXTURE_VARIANT(posted) {
	const char *panel;
	struct lcdsim_lines lines;
};

FIXTURE_SETUP(posted)
{
	struct sim_model model = model_of(variant->panel);
	struct sim sim;

	vm_unbind_all();
	sim_init(&sim, &model, rig_now());
	vm_connect(rig, variant->panel, &sim);
	vm_set_lines(rig, variant->lines);
	ASSERT_EQ(0, vm_bind(variant->panel));
	vm_attach(rig, variant->panel);
}

FIXTURE_TEARDOWN(posted)
{
	EXPECT_TRUE(rig_finish(rig));
}

/* Kernels before July 2024 pace the writes at 25 ns, later ones at about 200. */
#define AT_BOTH_PACES(label, panel)						\
	FIXTURE_VARIANT_ADD(posted, label##_25) { panel, { 25 } };		\
	FIXTURE_VARIANT_ADD(posted, label##_200) { panel, { 200 } };		\
	FIXTURE_VARIANT_ADD(posted, label##_25_preempted) { panel, { 25, STALL_EVERY } };	\
	FIXTURE_VARIANT_ADD(posted, label##_200_preempted) { panel, { 200, STALL_EVERY } }

AT_BOTH_PACES(four_bits, "16x2-4");
AT_BOTH_PACES(eight_bits, "40x4-8");
AT_BOTH_PACES(four_bits_read, "20x4-splc-readback-4");
AT_BOTH_PACES(eight_bits_read, "40x4-readback-8");
AT_BOTH_PACES(bus_6800, "g12864e-6800");
AT_BOTH_PACES(bus_8080, "g12864e-8080");
AT_BOTH_PACES(bus_6800_read, "g12864e-readback-6800");
AT_BOTH_PACES(bus_8080_read, "g12864e-readback-8080");
AT_BOTH_PACES(serial, "g12864e-spi");
AT_BOTH_PACES(st7920_4, "st7920-4");
AT_BOTH_PACES(st7920_8, "st7920-8");
AT_BOTH_PACES(st7920_spi, "st7920-spi");

/* The limits are the same at any pace, and 25 ns with stalls is the hardest case. */
#define AT_WORST(label, panel)	FIXTURE_VARIANT_ADD(posted, label) { panel, { 25, STALL_EVERY } }

AT_WORST(ssd1306_spi, "ssd1306-spi");
AT_WORST(ssd1306_6800, "ssd1306-6800");
AT_WORST(ssd1306_8080, "ssd1306-8080");
AT_WORST(ssd1306_spi0, "ssd1306-spi0");
AT_WORST(ssd1309_spi, "ssd1309-spi");
AT_WORST(ssd1309_6800, "ssd1309-6800");
AT_WORST(ssd1309_8080, "ssd1309-8080");
AT_WORST(ssd1309_spi0, "ssd1309-spi0");
AT_WORST(ssd1315_spi, "ssd1315-spi");
AT_WORST(ssd1315_6800, "ssd1315-6800");
AT_WORST(ssd1315_8080, "ssd1315-8080");
AT_WORST(ssd1315_spi0, "ssd1315-spi0");
AT_WORST(sh1106_spi, "sh1106-spi");
AT_WORST(sh1106_6800, "sh1106-6800");
AT_WORST(sh1106_8080, "sh1106-8080");
AT_WORST(sh1106_spi0, "sh1106-spi0");

TEST_F(posted, start_text_and_self_repair_keep_every_limit)
{
	bool reads = has_option(rig->name, "readback");

	rig_replace(rig, "Posted writes\nland in time é");
	EXPECT_GLASS("Posted writes\nland in time é");

	rig_zero_counts(rig);
	rig_set(rig, "refresh_ms", "100");
	rig_look(rig);
	rig_sleep(rig, 150);
	rig_set(rig, "refresh_ms", "0");
	EXPECT_GLASS("Posted writes\nland in time é");
	EXPECT_EQ(reads, rig->sim.counts.reads > 0);
	/* A read that went wrong would look like damage, and cause a repair. */
	EXPECT_EQ(!reads, vm_counter(rig, "repairs") > 0);
}

TEST_HARNESS_MAIN
