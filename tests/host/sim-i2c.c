// SPDX-License-Identifier: GPL-2.0-only
/* The simulated ST7032 and AiP31068, driven by hand. */
#include "hasty.h"

#define SEND(bytes)	send(100 * US, bytes, sizeof(bytes) - 1)

/* The sheet's start for 3.3 V: table 1, bias, contrast 32, booster, follower */
#define VOLTAGES	"\x00\x38\x39\x14\x70\x56\x6c"
#define DISPLAY_ON	"\x00\x38\x0c\x01"

/* One message, whose bytes end @apart */
static void send(__s64 apart, const char *bytes, size_t count)
{
	for (size_t i = 0; i < count; i++)
		sim_i2c_write(&sim, now += apart, bytes[i], !i);
}

static void power_on(const char *name, int supply_mv)
{
	struct sim_model model;

	sim_model_find(&model, name);
	model.supply_mv = supply_mv;
	sim_init(&sim, &model, 0);
	now = 50 * MS;
}

static void show_hi(void)
{
	now += 200 * MS;
	SEND(DISPLAY_ON);
	now += 5 * MS;
	SEND("\x40Hi");
}

static void prepare_for_haste(void)
{
	power_on("st7032", 3300);
}

TEST(an_st7032_is_blank_until_its_booster_and_its_follower_are_on)
{
	power_on("st7032", 3300);
	show_hi();
	EXPECT_STREQ("", glass_text(&sim));
	SEND("\x00\x39\x56");
	EXPECT_STREQ("", glass_text(&sim));
	SEND("\x00\x52\x6c");
	EXPECT_STREQ("", glass_text(&sim));
	now += 200 * MS;
	SEND("\x00\x56");
	EXPECT_STREQ("Hi", glass_text(&sim));
	EXPECT_EQ(4488, sim_st7032_v0_millivolts(&sim));
	EXPECT_TRUE(limits_kept(&sim));
}

TEST(too_much_voltage_is_caught)
{
	power_on("st7032", 5000);
	SEND("\x00\x39\x56");
	EXPECT_EQ(1, sim.counts.broken[SIM_OVERVOLTAGE]);
	power_on("st7032", 3300);
	SEND("\x00\x39\x7f\x57\x6d");
	EXPECT_EQ(1, sim.counts.broken[SIM_OVERVOLTAGE]);
}

TEST(a_control_byte_rules_one_byte_or_all_the_rest)
{
	power_on("aip31068", 0);
	show_hi();
	SEND("\x80\xc0\xc0X\x80\xc2\x40Y@Z");
	EXPECT_STREQ("Hi\nX Y@Z", glass_text(&sim));
	EXPECT_TRUE(limits_kept(&sim));
}

TEST(an_aip31068_takes_the_st7032s_voltages_for_addresses_and_hangs_if_it_is_read)
{
	power_on("aip31068", 0);
	SEND(VOLTAGES);
	EXPECT_TRUE(sim.hd44780[0].in_cgram);
	sim_i2c_read(&sim);
	EXPECT_TRUE(sim.hd44780[0].hung);
	EXPECT_EQ(1, sim_broken(&sim));
}

HASTY(st7032_power, SIM_POWER_UP, 40 * MS)
{
	now = 0;
	send(0, "\x00", 1);
	sim_i2c_write(&sim, wait, 0x38, false);
}

HASTY(st7032_follower, SIM_POWER_UP, 200 * MS)
{
	SEND(VOLTAGES);
	sim_i2c_write(&sim, now + wait, 0x38, false);
}

HASTY(st7032_byte, SIM_BUSY, 28600)
{
	send(wait, "\x40Hi", 3);
}

HASTY(st7032_clear, SIM_BUSY, 1173 * US)
{
	send(wait, "\x00\x01\x06", 3);
}

/* 43 us, with the oscillator at 190 kHz in place of 270 */
HASTY(aip31068_byte, SIM_BUSY, 43 * US * 270 / 190)
{
	power_on("aip31068", 0);
	send(wait, "\x40Hi", 3);
}

TEST_HARNESS_MAIN
