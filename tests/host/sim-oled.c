// SPDX-License-Identifier: GPL-2.0-only
/* The simulated OLED chips, driven by hand. */
#include "hasty.h"

#define A0	SIM_PIN(SIM_A0)
#define RES	SIM_PIN(SIM_RES)
#define SCL	SIM_PIN(SIM_SCL)
#define SI	SIM_PIN(SIM_SI)
#define VDD	SIM_PIN(SIM_VDD)

#define I2C_BYTE	22500

static void power_on(const char *name, enum sim_bus bus)
{
	struct sim_model model;

	sim_model_find(&model, name);
	model.bus = bus;
	now = 0;
	sim_init(&sim, &model, now);
}

static void message(__u8 control, const char *bytes, size_t count)
{
	sim_i2c_write(&sim, now += I2C_BYTE, control, true);
	while (count--)
		sim_i2c_write(&sim, now += I2C_BYTE, *bytes++, false);
}

#define COMMANDS(bytes)	message(0x00, bytes, sizeof(bytes) - 1)
#define DATA(bytes)	message(0x40, bytes, sizeof(bytes) - 1)

/* Leave the chip upright, blank and on, with its address at the start of its RAM. */
static void start(const char *name)
{
	power_on(name, SIM_I2C);
	now = 100 * MS;
	COMMANDS("\xa1\xc8");
	for (char page = 8; page--;) {
		message(0, (char []) { 0xb0 | page, 0x10, 0x00 }, 3);
		message(0x40, (char [132]) {}, sim.model.chip == SIM_SH1106 ? 132 : 128);
	}
	if (sim.model.chip == SIM_SSD1306 || sim.model.chip == SIM_SSD1315)
		COMMANDS("\x8d\x14");
	COMMANDS("\x10\x00\xaf");
}

/* "x,y " for each lit dot */
static const char *lit_dots(void)
{
	static char text[256];
	char *end = text;

	for (int y = 0; y < sim.model.height; y++)
		for (int x = 0; x < sim.model.width; x++)
			if (sim_dot(&sim, x, y) == SIM_LIT && end < text + 200)
				end += sprintf(end, "%d,%d ", x, y);
	*end = '\0';
	return text;
}

TEST(an_sh1106_shows_its_ram_from_column_2)
{
	start("sh1106");
	COMMANDS("\xb1");
	DATA("\x01\x01\x02");
	EXPECT_STREQ("0,9 ", lit_dots());
	EXPECT_TRUE(limits_kept(&sim));
}

TEST(an_sh1106_runs_the_arguments_of_a_command_that_it_lacks)
{
	start("sh1106");
	COMMANDS("\x21\x00\x7f");
	EXPECT_EQ(63, sim.oled.start_line);
	EXPECT_EQ(1, sim.counts.broken[SIM_BAD_COMMAND]);
}

TEST(only_an_ssd_chip_goes_on_to_the_next_page)
{
	static const char line[130] = { [129] = 1 };

	start("ssd1306");
	COMMANDS("\x20\x00");
	message(0x40, line, sizeof(line));
	EXPECT_STREQ("1,8 ", lit_dots());

	start("sh1106");
	COMMANDS("\x20\x00");
	message(0x40, line, sizeof(line));
	EXPECT_STREQ("127,0 ", lit_dots());
}

TEST(a_page_wraps_round_to_its_start_column)
{
	start("ssd1306");
	COMMANDS("\x17\x0e");
	DATA("\x00\x00\x01");
	EXPECT_STREQ("126,0 ", lit_dots());
}

TEST(an_ssd1306_is_dark_without_its_pump)
{
	start("ssd1306");
	DATA("\x01");
	EXPECT_STREQ("0,0 ", lit_dots());
	COMMANDS("\x8d\x10");
	EXPECT_STREQ("", lit_dots());
}

TEST(an_ssd_chip_mirrors_only_later_writes_and_its_rows_at_once)
{
	start("ssd1306");
	DATA("\x01");
	COMMANDS("\xa0\xc0");
	DATA("\x02");
	EXPECT_STREQ("126,62 0,63 ", lit_dots());
}

TEST(a_strip_with_the_wrong_com_pins_loses_every_other_row)
{
	start("oled128x32");
	COMMANDS("\xa8\x1f");
	DATA("\x03");
	EXPECT_STREQ("0,16 ", lit_dots());
	COMMANDS("\xda\x02");
	EXPECT_STREQ("0,0 0,1 ", lit_dots());
}

TEST(a_locked_ssd1309_takes_only_its_key)
{
	start("ssd1309");
	COMMANDS("\xfd\x16\xae");
	EXPECT_TRUE(sim.oled.display);
	COMMANDS("\xfd\x12\xae");
	EXPECT_FALSE(sim.oled.display);
}

TEST(an_sh1106_takes_its_pump_only_while_it_is_off)
{
	start("sh1106");
	COMMANDS("\xad\x8b");
	EXPECT_EQ(1, sim.counts.broken[SIM_BAD_COMMAND]);
}

TEST(ram_holds_noise_at_power_on)
{
	power_on("ssd1306", SIM_I2C);
	now = 100 * MS;
	COMMANDS("\x8d\x14\xaf");
	EXPECT_STRNE("", lit_dots());
	EXPECT_EQ(1, sim.counts.broken[SIM_DIRTY_RAM]);
}

TEST(only_an_sh1106_gives_its_ram_over_i2c)
{
	for (int is_sh1106 = 0; is_sh1106 < 2; is_sh1106++) {
		start(is_sh1106 ? "sh1106" : "ssd1306");
		DATA("\x5a");
		COMMANDS("\x10\x00");
		message(0xc0, "", 0);
		sim_i2c_read(&sim);
		EXPECT_EQ(is_sh1106, sim_i2c_read(&sim) == 0x5a);
	}
}

static void prepare_for_haste(void)
{
	power_on("ssd1306", SIM_I2C);
}

HASTY(self_reset, SIM_POWER_UP, 100 * MS)
{
	now = wait - 2 * I2C_BYTE;
	COMMANDS("\xe3");
}

HASTY(i2c_clock, SIM_CYCLE, I2C_BYTE)
{
	now = 100 * MS;
	COMMANDS("\xe3");
	sim_i2c_write(&sim, now + wait, 0xe3, false);
}

HASTY(power_off, SIM_POWER_DOWN, 100 * MS)
{
	start("ssd1306");
	COMMANDS("\xae");
	after(wait, VDD, 0);
}

HASTY(ssd1315_reset_after_power, SIM_POWER_UP, 20 * MS)
{
	power_on("ssd1315", SIM_SPI);
	after(0, RES, 0);
	after(wait, RES, RES);
}

static void reset_serial_sh1106(__s64 pulse)
{
	power_on("sh1106", SIM_SPI);
	after(0, RES | SCL, 0);
	after(pulse, RES, RES);
	now += 2 * US;
}

HASTY(sh1106_reset_pulse, SIM_RESET, 10 * US)
{
	reset_serial_sh1106(wait);
}

HASTY(sh1106_serial_cycle, SIM_CYCLE, 250)
{
	reset_serial_sh1106(10 * US);
	after(0, SCL, SCL);
	after(100, SCL, 0);
	after(wait - 100, SCL, SCL);
}

HASTY(sh1106_a0_setup, SIM_ADDRESS_SETUP, 150)
{
	reset_serial_sh1106(10 * US);
	after(0, A0, A0);
	after(wait, SCL, SCL);
}

TEST_HARNESS_MAIN
