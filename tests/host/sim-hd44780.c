// SPDX-License-Identifier: GPL-2.0-only
/* The simulated HD44780, driven by hand: the judge must be right first. */
#include "hasty.h"

#define RS	SIM_PIN(SIM_RS)
#define RW	SIM_PIN(SIM_RW)
#define E	SIM_PIN(SIM_E)

static bool four_bits;

static void power_on(const char *name)
{
	struct sim_model model;

	sim_model_find(&model, name);
	model.oscillator_khz = 270;
	sim_init(&sim, &model, 0);
	sim_drive(&sim, 0, RS | RW | E, 0);
	now = 50 * MS;
}

/* One leisurely strobe; returns what is on the bus just before it ends. */
static __u8 strobe(__u32 mode, __u8 data)
{
	after(US, RS | RW, mode);
	if (mode & RW)
		sim_release(&sim, now, SIM_DATA_PINS);
	else
		after(0, four_bits ? 0xf0 : 0xff, data);
	after(US, E, E);
	data = sim_sense(&sim, now + US);
	after(US, E, 0);
	return data;
}

static __u8 transfer(__u32 mode, __u8 byte)
{
	__u8 result = strobe(mode, byte);

	return four_bits ? (result & 0xf0) | strobe(mode, byte << 4) >> 4 : result;
}

static __u8 slowly(__u32 mode, __u8 byte)
{
	byte = transfer(mode, byte);
	now += 5 * MS;
	return byte;
}

static void send(const char *instructions, const char *text)
{
	while (*instructions)
		slowly(0, *instructions++);
	while (*text)
		slowly(RS, *text++);
}

static int cursor_column(int row)
{
	for (int column = 0; column < sim.model.columns; column++)
		if (sim_cell(&sim, row, column).underline)
			return column;
	return -1;
}

#define EXPECT_GLASS(text)	EXPECT_STREQ(text, glass_text(&sim))

/* The three worked examples of the TC1602B-01 sheet, on nine columns to show the cursor. */
TEST(sheet_example_8_bits_1_line)
{
	power_on("9x1");
	send("\x30", "");
	EXPECT_EQ(-1, cursor_column(0));
	send("\x0e\x06", "WELCOME");
	EXPECT_GLASS("WELCOME");
	EXPECT_EQ(7, cursor_column(0));
	send("\x07", " ");
	EXPECT_GLASS("ELCOME");
	send("", "C");
	EXPECT_GLASS("LCOME C");
	send("", "OMPAMY");
	EXPECT_GLASS("COMPAMY");
	send("\x10\x10", "");
	EXPECT_EQ(5, cursor_column(0));
	send("", "N");
	EXPECT_GLASS("OMPANY");

	/* The sheet's pictures for steps 17 to 19 contradict its instruction table. */
	send("\x1c", "");
	EXPECT_GLASS("COMPANY");
	EXPECT_EQ(6, cursor_column(0));
	send("\x14", "");
	EXPECT_EQ(7, cursor_column(0));
	send("", " ");
	EXPECT_GLASS("OMPANY");
	send("\x02", "");
	EXPECT_GLASS("WELCOME C");
	EXPECT_EQ(0, cursor_column(0));
	EXPECT_TRUE(limits_kept(&sim));
}

TEST(sheet_example_4_bits_1_line)
{
	power_on("8x1");
	four_bits = true;
	strobe(0, 0x20);
	now += MS;
	send("\x20\x0e\x06", "W");
	EXPECT_GLASS("W");
	EXPECT_EQ(1, cursor_column(0));
	EXPECT_TRUE(limits_kept(&sim));
}

TEST(sheet_example_8_bits_2_lines)
{
	power_on("8x2");
	send("\x38\x0e\x06", "WELCOME");
	send("\xc0", "TO PART");
	EXPECT_GLASS("WELCOME\nTO PART");
	send("\x07", "Y");
	EXPECT_GLASS("ELCOME\nO PARTY");
	EXPECT_EQ(7, cursor_column(1));
	send("\x02", "");
	EXPECT_GLASS("WELCOME\nTO PARTY");
	EXPECT_TRUE(limits_kept(&sim));
}

TEST(addresses_run_on_from_line_to_line_both_ways)
{
	power_on("20x4");
	send("\x38\x0c\x93", "ab");
	send("\xa7", "cd");
	send("\x04\x81", "efg");
	EXPECT_GLASS("fe                 a\nd\nb                  c\n                   g");
	send("\x08", "");
	EXPECT_GLASS("");
	send("\x0c\x01", "xy");
	EXPECT_GLASS("xy");
}

TEST(cgram_in_both_fonts)
{
	power_on("8x1");
	send("\x30\x0c\x50", "\x01\x02\x03\x04\x05\x06\x07\xe8\x09\x0a\x0b");
	send("\x80", "\x02\x0b");
	EXPECT_EQ(0, memcmp("\x01\x02\x03\x04\x05\x06\x07\x08\0", sim_cell(&sim, 0, 0).dots, 9));
	EXPECT_EQ(9, sim_cell(&sim, 0, 1).dots[0]);
	send("\x34", "");
	EXPECT_EQ(11, sim_glass_height(&sim));
	EXPECT_EQ(0, memcmp("\x01\x02\x03\x04\x05\x06\x07\x08\x09\x0a\x0b",
			    sim_cell(&sim, 0, 1).dots, 11));
}

TEST(reads_on_four_bits)
{
	power_on("16x2");
	four_bits = true;
	strobe(0, 0x20);
	now += MS;
	send("\x28\xc3", "abc");
	EXPECT_EQ(0x46, slowly(RW, 0));
	/* Without a fresh address, a read gives what was last written. */
	EXPECT_EQ('c', slowly(RS | RW, 0));
	send("\xc3", "");
	EXPECT_EQ('a', slowly(RS | RW, 0));
	EXPECT_EQ('b', slowly(RS | RW, 0));
	EXPECT_TRUE(limits_kept(&sim));
}

static __s64 busy_us(__u32 mode, __u8 byte)
{
	__s64 start;

	transfer(mode, byte);
	start = now;
	while (transfer(RW, 0) & 0x80)
		;
	now += 10 * US;
	return (now - start) / US - 10;
}

TEST(the_busy_flag_follows_the_oscillator)
{
	power_on("16x2");
	send("\x0c", "");
	/* A poll takes 3 us. */
	EXPECT_EQ(42, busy_us(0, 0x06));
	EXPECT_EQ(1533, busy_us(0, 0x01));
	sim.model.oscillator_khz = 190;
	EXPECT_EQ(57, busy_us(0, 0x06));
	EXPECT_EQ(2178, busy_us(0, 0x02));
	EXPECT_TRUE(limits_kept(&sim));
}

static void prepare_for_haste(void)
{
	power_on("16x2");
}

static void pulse_after(__s64 wait)
{
	after(wait, E, E);
	after(500, E, 0);
}

HASTY(cycle, SIM_CYCLE, 1200)
{
	after(0, RW, RW);
	pulse_after(US);
	pulse_after(wait - 500);
}

HASTY(e_high, SIM_STROBE_HIGH, 480)
{
	after(0, E, E);
	after(wait, E, 0);
}

HASTY(rs_setup, SIM_ADDRESS_SETUP, 100)
{
	after(0, RS, RS);
	pulse_after(wait);
}

HASTY(rs_hold, SIM_ADDRESS_HOLD, 20)
{
	pulse_after(0);
	after(wait, RS, RS);
}

HASTY(data_setup, SIM_DATA_SETUP, 195)
{
	after(0, E, E);
	after(US, 0xff, 0x0c);
	after(wait, E, 0);
}

HASTY(data_hold, SIM_DATA_HOLD, 10)
{
	pulse_after(0);
	after(wait, 0xff, 0x0c);
}

HASTY(read_delay, SIM_READ_DELAY, 360)
{
	after(0, RW, RW);
	after(US, E, E);
	sim_sense(&sim, now + wait);
}

HASTY(power_up, SIM_POWER_UP, 40 * MS)
{
	sim_power_cycle(&sim, now);
	pulse_after(wait);
}

HASTY(first_wake_up, SIM_BUSY, 4100 * US)
{
	transfer(0, 0x30);
	pulse_after(wait);
}

HASTY(second_wake_up, SIM_BUSY, 100 * US)
{
	send("\x30", "");
	transfer(0, 0x30);
	pulse_after(wait);
}

HASTY(instruction, SIM_BUSY, 39 * US)
{
	transfer(0, 0x0c);
	pulse_after(wait);
}

HASTY(data_write, SIM_BUSY, 43 * US)
{
	transfer(RS, 'a');
	pulse_after(wait);
}

HASTY(data_at_190_khz, SIM_BUSY, 61105)
{
	sim.model.oscillator_khz = 190;
	data_write(wait);
}

HASTY(data_on_a_cold_splc780d, SIM_BUSY, 100 * US)
{
	sim.model = (struct sim_model) { .chip = SIM_SPLC780D };
	data_write(wait);
}

HASTY(clear, SIM_BUSY, 1530 * US)
{
	transfer(0, 0x01);
	pulse_after(wait);
}

HASTY(clear_on_a_cold_splc780d, SIM_BUSY, 4100 * US)
{
	sim.model = (struct sim_model) { .chip = SIM_SPLC780D };
	clear(wait);
}

/* The flag falls a clock and a half before the address has settled. */
HASTY(address_lag, SIM_BUSY, 5556)
{
	transfer(RS, 'a');
	now = sim.hd44780[0].flag_falls;
	pulse_after(wait);
}

HASTY(st7066u_poll, SIM_EARLY_POLL, 80 * US)
{
	sim.model.chip = SIM_ST7066U;
	transfer(0, 0x0c);
	after(US, RW, RW);
	sim_release(&sim, now, SIM_DATA_PINS);
	pulse_after(wait - US);
}

TEST(a_byte_sent_too_soon_is_lost)
{
	power_on("16x2");
	send("\x0c", "");
	transfer(RS, 'a');
	transfer(RS, 'b');
	EXPECT_GLASS("a");
}

TEST(reading_with_the_data_lines_driven_is_a_conflict)
{
	power_on("16x2");
	after(0, 0xff | RW, RW);
	pulse_after(US);
	EXPECT_EQ(1, sim.counts.broken[SIM_BUS_CONFLICT]);
}

TEST(writing_between_the_lines_is_caught)
{
	power_on("16x2");
	send("\x38\xa8", "x");
	EXPECT_EQ(1, sim.counts.broken[SIM_BAD_ADDRESS]);
}

static void nibbles(const char *digits)
{
	for (; *digits; digits++, now += 10 * MS)
		if (*digits != ' ')
			strobe(0, strtol((char []) { *digits, 0 }, NULL, 16) << 4);
}

/* As a program that has run before leaves it */
static void start_ws0010(void)
{
	four_bits = true;
	power_on("ws0010");
	now = 500 * MS;
	nibbles("000002 28 08 17 06 01 0c");
	send("", "cold");
}

TEST(a_ws0010_shows_garbage_after_a_warm_start_by_hitachis_wake_up)
{
	start_ws0010();
	EXPECT_STREQ("cold", glass_text(&sim));
	EXPECT_TRUE(limits_kept(&sim));

	nibbles("3332 28 0c 01 06");
	send("", "warm");
	EXPECT_STRNE("warm", glass_text(&sim));

	nibbles("000002 28 08 17 06 01 0c");
	send("", "synchronised");
	EXPECT_STREQ("synchronised", glass_text(&sim));
}

TEST(a_ws0010_counts_what_its_sheet_forbids)
{
	/* Home with the test bit, function set with the display on, and a table for 8 bits */
	static const char *const forbidden[] = { "03", "28", "082b" };

	for (size_t i = 0; i < ARRAY_SIZE(forbidden); i++) {
		start_ws0010();
		nibbles(forbidden[i]);
		EXPECT_EQ(1, sim.counts.broken[SIM_BAD_COMMAND]);
	}
}

TEST(a_cold_ws0010_wants_function_set_straight_after_the_2)
{
	four_bits = true;
	power_on("ws0010");
	now = 500 * MS;
	nibbles("000002 17");
	EXPECT_EQ(1, sim.counts.broken[SIM_SET_UP]);
}

/* E rises 2 us into a transfer. */
static void ws0010_is_sent(__u8 instruction, __s64 wait)
{
	start_ws0010();
	transfer(0, instruction);
	now += wait - 2 * US;
	strobe(0, 0);
}

HASTY(ws0010_home, SIM_BUSY, 1600 * US)
{
	ws0010_is_sent(0x02, wait);
}

HASTY(ws0010_power, SIM_BUSY, 500 * US)
{
	ws0010_is_sent(0x17, wait);
}

TEST(a_ks0073_shows_its_lower_rows_only_in_four_line_mode)
{
	power_on("ks0073");
	send("\x38\x38\x38\x0c\xc0", "3");
	EXPECT_STREQ("", glass_text(&sim));
	send("\x3c\x09\x38\xa0", "2");
	send("\xe0", "4");
	EXPECT_STREQ("\n2\n3\n4", glass_text(&sim));
}

TEST_HARNESS_MAIN
