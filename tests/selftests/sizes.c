// SPDX-License-Identifier: GPL-2.0-only
/* Every character panel on both bus widths, with its oscillator at the slowest. */
#include "harness.h"

PANELS_FIXTURE(size)

#define ON_BOTH_BUSES(label, name) \
	ON_PANEL(size, label##_4, name "-4"); ON_PANEL(size, label##_8, name "-8")

ON_BOTH_BUSES(c81, "c81");
ON_BOTH_BUSES(c162, "c162");
ON_BOTH_BUSES(tc1602b, "tc1602b");
ON_BOTH_BUSES(8x1, "8x1");
ON_BOTH_BUSES(16x1, "16x1");
ON_BOTH_BUSES(16x1_linear, "16x1-linear");
ON_BOTH_BUSES(16x2, "16x2");
ON_BOTH_BUSES(16x4, "16x4");
ON_BOTH_BUSES(20x2, "20x2");
ON_BOTH_BUSES(20x4, "20x4");
ON_BOTH_BUSES(40x2, "40x2");
ON_BOTH_BUSES(40x4, "40x4");
ON_BOTH_BUSES(ws0010, "ws0010");
ON_BOTH_BUSES(ks0073, "ks0073");
ON_PANEL(size, ks0073_two_rows, "ks0073-tworows-4");
ON_VM_PANEL(size, ws0010_i2c, "ws0010-i2c-4");
ON_VM_PANEL(size, ks0073_i2c, "ks0073-i2c-4");
ON_PANEL(size, tc1602b_two_rows, "tc1602b-tworows-4");
ON_PANEL(size, slow_controller, "16x2-slow-4");
ON_PANEL(size, sleeping_lines, "20x4-sleeping-4");
ON_VM_PANEL(size, 20x4_i2c, "20x4-i2c-4");
ON_VM_PANEL(size, 20x4_fast_i2c, "20x4-fast-i2c-4");
ON_VM_PANEL(size, tc1602b_fast_i2c, "tc1602b-fast-i2c-4");
ON_VM_PANEL(size, 16x2_slow_i2c, "16x2-slow-i2c-4");
ON_VM_PANEL(size, 16x2_mjkdz_i2c, "16x2-mjkdz-i2c-4");
ON_VM_PANEL(size, 16x2_electrofun_i2c, "16x2-electrofun-i2c-4");
ON_VM_PANEL(size, 16x2_adafruit_i2c, "16x2-adafruit-i2c-4");
ON_VM_PANEL(size, 20x4_adafruit_fast_i2c, "20x4-adafruit-fast-i2c-4");
ON_VM_PANEL(size, 16x2_ep0045_i2c, "16x2-ep0045-i2c-4");
ON_VM_PANEL(size, 16x2_plate_fast_i2c, "16x2-plate-fast-i2c-4");
ON_PANEL(size, st7032, "st7032-i2c-8");
ON_PANEL(size, st7032_fast, "st7032-fast-i2c-8");
ON_PANEL(size, aip31068, "aip31068-i2c-8");
ON_PANEL(size, aip31068_fast, "aip31068-fast-i2c-8");
ON_VM_PANEL(size, bridge, "16x2-bridge-i2c-4");
ON_VM_PANEL(size, plate_bridge, "16x2-plate-bridge-i2c-4");
ON_VM_PANEL(size, st7032_bridge, "st7032-bridge-i2c-8");
ON_VM_PANEL(size, aip31068_bridge, "aip31068-bridge-i2c-8");
ON_VM_PANEL(size, st7032_cramped, "st7032-cramped-i2c-8");
ON_VM_PANEL(size, smbus, "16x2-smbus-i2c-4");
ON_VM_PANEL(size, plate_smbus, "16x2-plate-smbus-i2c-4");
ON_VM_PANEL(size, aip31068_smbus, "aip31068-smbus-i2c-8");
ON_VM_PANEL(size, 16x2_short_i2c, "16x2-short-i2c-4");
ON_VM_PANEL(size, 16x2_adafruit_short_i2c, "16x2-adafruit-short-i2c-4");

/* No two cells of a row or of a column are alike. */
static const char *pattern(const struct sim_model *model, int seed)
{
	static char text[256];
	char *end = text;

	for (int row = 0; row < model->rows; row++) {
		for (int column = 0; column < model->columns; column++)
			*end++ = '!' + (seed + row * 41 + column) % 59;
		*end++ = '\n';
	}
	end[-1] = '\0';
	return text;
}

TEST_F(size, every_cell_shows_its_character)
{
	const struct sim *sim = rig_look(rig);

	EXPECT_GLASS("");
	for (int seed = 0; seed < 2; seed++) {
		rig_replace(rig, pattern(&sim->model, seed));
		EXPECT_GLASS(pattern(&sim->model, seed));
	}
	/* The wrong duty would show the right text, faintly. */
	EXPECT_EQ(sim->model.rows > 1 || sim->model.split_row, sim->hd44780[0].two_lines);
	EXPECT_EQ(has_option(rig->name, "8"), sim->hd44780[0].eight_bit);
}

FIXTURE(warm) {};
FIXTURE_VARIANT(warm) { const char *panel; };
FIXTURE_SETUP(warm) {}
FIXTURE_TEARDOWN(warm) {}

ON_PANEL(warm, four_bits, "16x2-4");
ON_PANEL(warm, eight_bits, "16x2-8");
ON_PANEL(warm, splc780d, "tc1602b-tworows-4");
ON_PANEL(warm, ws0010, "ws0010-4");
ON_PANEL(warm, ks0073, "ks0073-4");
ON_VM_PANEL(warm, backpack, "20x4-fast-i2c-4");

/* As a crashed program may leave a panel; a negative @nibble is none. */
static void start_warm(const char *name, bool eight_bit, int nibble, bool rs)
{
	struct sim_model model = model_of(name);
	struct sim_hd44780 *chip;
	struct sim sim;

	sim_init(&sim, &model, rig_now() - 1000000000);
	chip = &sim.hd44780[0];
	memset(chip->ddram, '#', sizeof(chip->ddram));
	chip->wake_ups = 2;
	chip->display = true;
	chip->blink = true;
	chip->increment = false;
	chip->shift_on_write = true;
	chip->shift = 5;
	chip->graphic_mode = model.chip == SIM_WS0010;
	chip->extended = model.chip == SIM_KS0073 && rs;
	chip->eight_bit = eight_bit;
	chip->second_nibble = nibble >= 0;
	chip->first_nibble = nibble * 16;
	chip->first_rs = rs;
	rig_start_with(rig, name, &sim);
}

TEST_F(warm, starts_from_any_mode_and_either_half_of_a_byte)
{
	for (int state = -2; state < 32; state++) {
		start_warm(variant->panel, state == -2, state < 0 ? -1 : state % 16, state >= 16);
		rig_replace(rig, "warm\nstart");
		EXPECT_GLASS("warm\nstart") TH_LOG("state %d", state);
		EXPECT_FALSE(rig->sim.hd44780[0].blink);
		EXPECT_TRUE(rig_finish(rig)) TH_LOG("state %d", state);
	}
}

TEST_HARNESS_MAIN
