// SPDX-License-Identifier: GPL-2.0-only
/* Self-repair. $FAULTS is how many faults each wiring gets. */
#include "harness.h"

#define PERIOD_MS	400

PANELS_FIXTURE(lcd)

ON_PANEL(lcd, 4_bits, "20x4-4");
ON_PANEL(lcd, 8_bits, "tc1602b-8");
ON_PANEL(lcd, 4_bits_read_back, "20x4-readback-4");
ON_PANEL(lcd, two_chips_read_back, "40x4-readback-8");
ON_PANEL(lcd, spi, "g12864e-spi");
ON_PANEL(lcd, 6800, "g12864e-6800");
ON_PANEL(lcd, 8080, "g12864e-8080");
ON_PANEL(lcd, 8080_read_back, "g12864e-readback-8080");
ON_PANEL(lcd, ws0010_4, "ws0010-4");
ON_PANEL(lcd, ws0010_8, "ws0010-8");
ON_PANEL(lcd, ws0010_readback_4, "ws0010-readback-4");
ON_PANEL(lcd, ks0073_4, "ks0073-4");
ON_PANEL(lcd, ks0073_readback_8, "ks0073-readback-8");
ON_PANEL(lcd, st7032, "st7032-fast-i2c-8");
ON_PANEL(lcd, aip31068, "aip31068-i2c-8");
ON_PANEL(lcd, st7567_spi, "st7567-spi");
ON_PANEL(lcd, uc1701_spi, "uc1701-spi");
ON_PANEL(lcd, st7567a_spi, "st7567a-spi");
ON_PANEL(lcd, st7567a_readback_8080, "st7567a-readback-8080");
ON_PANEL(lcd, uc1701x_spi, "uc1701x-spi");
ON_PANEL(lcd, uc1701x_readback_6800, "uc1701x-readback-6800");
ON_PANEL(lcd, ssd1306_spi, "ssd1306-spi");
ON_PANEL(lcd, ssd1306_6800, "ssd1306-6800");
ON_PANEL(lcd, ssd1306_8080, "ssd1306-8080");
ON_PANEL(lcd, ssd1306_fast_i2c, "ssd1306-fast-i2c");
ON_VM_PANEL(lcd, ssd1306_spi0, "ssd1306-spi0");
ON_PANEL(lcd, ssd1309_spi, "ssd1309-spi");
ON_PANEL(lcd, ssd1309_6800, "ssd1309-6800");
ON_PANEL(lcd, ssd1309_8080, "ssd1309-8080");
ON_PANEL(lcd, ssd1309_fast_i2c, "ssd1309-fast-i2c");
ON_VM_PANEL(lcd, ssd1309_spi0, "ssd1309-spi0");
ON_PANEL(lcd, ssd1315_spi, "ssd1315-spi");
ON_PANEL(lcd, ssd1315_6800, "ssd1315-6800");
ON_PANEL(lcd, ssd1315_8080, "ssd1315-8080");
ON_PANEL(lcd, ssd1315_fast_i2c, "ssd1315-fast-i2c");
ON_VM_PANEL(lcd, ssd1315_spi0, "ssd1315-spi0");
ON_PANEL(lcd, sh1106_spi, "sh1106-spi");
ON_PANEL(lcd, sh1106_6800, "sh1106-6800");
ON_PANEL(lcd, sh1106_8080, "sh1106-8080");
ON_PANEL(lcd, sh1106_fast_i2c, "sh1106-fast-i2c");
ON_VM_PANEL(lcd, sh1106_spi0, "sh1106-spi0");
ON_PANEL(lcd, st7920_4, "st7920-4");
ON_PANEL(lcd, st7920_8, "st7920-8");
ON_PANEL(lcd, st7920_spi, "st7920-spi");
ON_VM_PANEL(lcd, st7920_spi0, "st7920-spi0");
ON_PANEL(lcd, oled72x40_fast_i2c, "oled72x40-fast-i2c");
ON_PANEL(lcd, st7567s_fast_i2c, "st7567s-fast-i2c");
ON_VM_PANEL(lcd, pcf8574, "20x4-fast-i2c-4");
ON_VM_PANEL(lcd, pcf8574_read_back, "20x4-readback-i2c-4");
ON_VM_PANEL(lcd, mcp23008_read_back, "16x2-adafruit-readback-i2c-4");
ON_VM_PANEL(lcd, mcp23017_read_back, "16x2-plate-readback-i2c-4");
ON_VM_PANEL(lcd, spi_controller, "g12864e-spi0");

static char text[512];
static __u64 healthy_oled;

/* The registers that decide how bright an OLED is */
static __u64 oled_settings(const struct sim_oled *chip)
{
	return (__u64)chip->contrast << 40 | (__u64)chip->oscillator << 32 |
	       (__u32)chip->precharge << 24 | chip->vcomh << 16 | chip->pump_voltage << 8 |
	       chip->reference;
}

static void start_without_repair(void)
{
	rig_set(rig, "refresh_ms", "0");
	healthy_oled = oled_settings(&rig_look(rig)->oled);
}

/* Fill the glass with something new, glyphs included. */
static void show(unsigned int seed)
{
	static const char *const letters[] = { "a", "K", "7", "#", "é", "ł", "ж", "€", "\\" };
	const struct sim_model *model = &rig->sim.model;
	char *end = text;

	if (sim_is_graphic(&rig->sim)) {
		rig_draw(rig, random_raster(&rig->sim, seed), raster_size(&rig->sim));
		return;
	}
	for (int row = 0; row < model->rows; row++) {
		for (int column = 0; column < model->columns; column++)
			end = stpcpy(end, letters[(rand_r(&seed) >> 8) % ARRAY_SIZE(letters)]);
		end = stpcpy(end, row < model->rows - 1 ? "\n" : "");
	}
	rig_replace(rig, text);
}

static bool is_right(unsigned int seed)
{
	const struct sim *sim = rig_look(rig);
	const struct sim_hd44780 *chip = &sim->hd44780[0];

	if (sim_is_oled(sim) && oled_settings(&sim->oled) != healthy_oled)
		return false;
	if (sim_is_oled(sim) || sim->model.chip == SIM_ST7920)
		return glass_shows(sim, random_raster(sim, seed));
	if (sim_is_graphic(sim))
		return glass_shows(sim, random_raster(sim, seed)) && !sim->st7565r.bias_7 &&
		       !sim->st7565r.booster &&
		       sim_v0_millivolts(sim) / 100 == (sim_has_i2c(sim) ? 93 : 89) &&
		       !sim->st7565r.n_line && sim->st7565r.program_control == 0x90;
	if (sim->model.chip == SIM_ST7032 &&
	    (sim_st7032_v0_millivolts(sim) != 4752 || chip->st7032.icons ||
	     chip->st7032.bias_and_rate != 4))
		return false;
	return !strcmp(text, glass_text(sim)) && !chip->underline && !chip->blink;
}

/* Exactly one refresh happens in here. */
static void wait_one_period(void)
{
	rig_set(rig, "refresh_ms", "400");
	rig_sleep(rig, PERIOD_MS * 3 / 2);
	rig_set(rig, "refresh_ms", "0");
}

static void corrupt_ram(struct sim *sim)
{
	struct sim_hd44780 *chip = &sim->hd44780[0];

	sim->st7565r.ram[rand() % 8][rand() % 128] ^= 1 + rand() % 255;
	sim->oled.ram[rand() % 8][rand() % 128] ^= 1 + rand() % 255;
	sim->st7920.dots[rand() % 32][rand() % 32] ^= 1 + rand() % 255;
	if (rand() % 2)
		chip->ddram[rand() % 80] ^= 1 + rand() % 255;
	else
		chip->cgram[rand() % 64] ^= 1 + rand() % 31;
}

/* The first three kinds of fault hit an update on the wire; the others hit an idle panel. */
static void disturb(unsigned int seed)
{
	struct sim *sim = &rig->sim;
	bool serial = sim_is_graphic(sim) && sim->model.bus == SIM_SPI;
	int serial_bits = !serial ? 1 : sim->model.chip == SIM_ST7920 ? 24 : 8;
	/* Early in an update, where the commands are */
	struct sim_faults faults = {
		.countdown = 1 + rand() % (sim_is_graphic(sim) ? 6 * serial_bits : 10),
		.glitch = seed % 5,
		.pin = SIM_RS - rand() % (serial ? 2 : has_option(rig->name, "4") ? 5 : 9),
	};

	if (seed % 5 <= SIM_FLIPPED_BIT)
		RIG_POKE(rig, faults, faults);
	show(seed);
	rig_look(rig);
	if (seed % 5 == 3)
		corrupt_ram(sim);
	if (seed % 5 == 4)
		sim_power_cycle(sim, sim->counts.last_strobe);
	/* An ST7920 can only toggle a reversed row, so only a reset is sure to undo one. */
	sim->st7920.reversed_rows = 0;
	rig_poke(rig, sim, sizeof(*sim));
	/* After power-on, a WS0010 ignores the bus for longer than a period. */
	if (seed % 5 == 4 && sim->model.chip == SIM_WS0010)
		rig_sleep(rig, 500);
}

TEST_F(lcd, every_fault_is_gone_after_one_period)
{
	int count = atoi(getenv("FAULTS") ?: on_slow_kernel() ? "5" : "20"), seen = 0;

	start_without_repair();
	rig_zero_counts(rig);
	for (int seed = 0; seed < count; seed++) {
		srand(seed);
		disturb(seed);
		ASSERT_EQ(0, rig->sim.faults.countdown);
		seen += !is_right(seed);
		rig_zero_counts(rig);
		wait_one_period();
		ASSERT_TRUE(is_right(seed))
			TH_LOG("seed %d", seed);
		ASSERT_EQ(0, rig->sim.counts.clears);
	}
	EXPECT_GE(seen, count / 3);

	/* A disturbed panel gets bytes at the wrong times; that is not the driver's doing. */
	rig->sim.bus.needs_reset = false;
	rig->sim.hd44780[0].steady = 0;
	rig->sim.counts = (struct sim_counts) {};
	rig_poke(rig, &rig->sim, sizeof(rig->sim));
}

/* The effects of stray instructions, which random faults seldom produce */
TEST_F(lcd, scrambled_registers_are_restored)
{
	struct sim_st7565r *graphic = &rig->sim.st7565r;
	struct sim_hd44780 *chip = &rig->sim.hd44780[0];

	start_without_repair();
	show(1);
	rig_look(rig);
	chip->shift = 3;
	chip->increment = false;
	chip->shift_on_write = true;
	chip->blink = true;
	chip->graphic_mode = rig->sim.model.chip == SIM_WS0010;
	chip->font_table = 2;
	chip->extended = rig->sim.model.chip == SIM_KS0073 || rig->sim.model.chip == SIM_ST7032;
	chip->st7032.contrast = 3;
	chip->st7032.icons = true;
	chip->four_lines = false;
	graphic->second_table = rig->sim.model.chip == SIM_ST7567A;
	graphic->n_line = rig->sim.model.chip == SIM_ST7567A;
	graphic->program_control = rig->sim.model.chip == SIM_UC1701X ? 0x13 : 0x90;
	graphic->start_line = 5;
	graphic->inverse = true;
	graphic->all_points = true;
	graphic->modifying = true;
	graphic->adc_reversed = !graphic->adc_reversed;
	graphic->com_reversed = !graphic->com_reversed;
	rig->sim.oled.start_line = 5;
	rig->sim.oled.row_offset = 9;
	rig->sim.oled.columns_mirrored = false;
	rig->sim.oled.locked = rig->sim.model.chip == SIM_SSD1309;
	rig->sim.st7920.scroll = 7;
	rig->sim.st7920.text[3] = 'x';
	rig->sim.st7920.cursor = true;
	rig->sim.st7920.graphics = false;
	rig_poke(rig, &rig->sim, sizeof(rig->sim));
	ASSERT_FALSE(is_right(1));

	wait_one_period();
	EXPECT_TRUE(is_right(1));
	/* The first byte of a repair means something else in a second table of commands. */
	if (sim_broken(&rig->sim) == 1 && rig->sim.model.chip == SIM_ST7567A)
		RIG_POKE(rig, counts.broken[SIM_BAD_COMMAND], 0);
	show(2);
	EXPECT_TRUE(is_right(2));
}

TEST_F(lcd, a_healthy_panel_never_changes)
{
	start_without_repair();
	show(1);
	rig_zero_counts(rig);
	wait_one_period();
	EXPECT_TRUE(is_right(1));
	EXPECT_GT(rig->sim.counts.bytes, 0);
	/* A WS0010 must be off for its function set, but for less than one row's scan time. */
	EXPECT_EQ(rig->sim.model.chip == SIM_WS0010 ? 2 : 0, rig->sim.counts.changes);
	EXPECT_LT(rig->sim.counts.longest_dark, on_slow_kernel() ? 5000000 : 600000);
	/* With read-back, RAM is only read; without it, nothing is read. */
	EXPECT_EQ(0, has_option(rig->name, "readback") ? rig->sim.counts.data_bytes :
							 rig->sim.counts.reads);
}

PANELS_FIXTURE(stray)

ON_PANEL(stray, ssd1306_fast_i2c, "ssd1306-fast-i2c");
ON_PANEL(stray, ssd1309_fast_i2c, "ssd1309-fast-i2c");
ON_PANEL(stray, ssd1315_fast_i2c, "ssd1315-fast-i2c");
ON_PANEL(stray, sh1106_fast_i2c, "sh1106-fast-i2c");

/* Each code, alone or with arguments. $FAULTS thins them out for the slower rigs. */
TEST_F(stray, any_command_is_undone)
{
	int count = atoi(getenv("FAULTS") ?: "5"), stride = count < 100 ? 37 : 1;

	start_without_repair();
	show(1);
	for (int code = 0; code < 256; code += stride) {
		for (int arguments = 0; arguments <= 7; arguments += arguments ? 6 : 1) {
			__s64 now = rig_look(rig)->counts.last_strobe;

			sim_i2c_write(&rig->sim, now, 0x00, true);
			for (int i = 0; i <= arguments; i++)
				sim_i2c_write(&rig->sim, now, i ? 0x15 + code * i % 3 : code,
					      false);
			rig_poke(rig, &rig->sim, sizeof(rig->sim));
			wait_one_period();
			ASSERT_TRUE(is_right(1))
				TH_LOG("code %#x with %d arguments", code, arguments);
		}
	}
	RIG_POKE(rig, counts, (struct sim_counts) {});
}

PANEL_FIXTURE(st7032, "st7032-fast-i2c-8")

TEST_F(st7032, gets_time_for_its_supply_after_a_loss_of_power_that_nobody_saw)
{
	start_without_repair();
	show(1);
	rig_look(rig);
	sim_power_cycle(&rig->sim, rig->sim.counts.last_strobe);
	rig_poke(rig, &rig->sim, sizeof(rig->sim));
	rig_sleep(rig, 100);
	wait_one_period();
	EXPECT_TRUE(is_right(1));
	EXPECT_TRUE(limits_kept(&rig->sim));
}

PANELS_FIXTURE(modes)

ON_PANEL(modes, character, "16x2-4");
ON_PANEL(modes, graphic, "g12864e-8080");

TEST_F(modes, survive_a_refresh)
{
	static const char *const texts[] = {
		"shifted\e[LL\e[LC", "1\n2\n3\n4\n5\n6\n7\n8\n9\n10", "dark\e[Ld",
	};

	rig_set(rig, "refresh_ms", "0");
	for (size_t i = 0; i < ARRAY_SIZE(texts); i++) {
		const char *before;

		rig_append(rig, texts[i]);
		before = strdup(rig_glass(rig));
		rig_zero_counts(rig);
		wait_one_period();
		EXPECT_GLASS(before);
		EXPECT_EQ(0, rig->sim.counts.changes);
		EXPECT_TRUE(sim_is_graphic(&rig->sim) || rig->sim.hd44780[0].underline);
	}
}

TEST_HARNESS_MAIN
