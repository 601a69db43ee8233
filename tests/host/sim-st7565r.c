// SPDX-License-Identifier: GPL-2.0-only
/* The simulated ST7565R, driven by hand. */
#include "hasty.h"

#define A0	SIM_PIN(SIM_A0)
#define WR	SIM_PIN(SIM_WR)
#define RD	SIM_PIN(SIM_RD)
#define E	SIM_PIN(SIM_E)
#define CS	SIM_PIN(SIM_CS)
#define RES	SIM_PIN(SIM_RES)
#define SCL	SIM_PIN(SIM_SCL)
#define SI	SIM_PIN(SIM_SI)

#define SET_UP	"\xa2\xa0\xc8\x25\x81\x1b\x2f"

static void power_on(enum sim_bus bus)
{
	struct sim_model model;

	sim_model_find(&model, "g12864e");
	model.bus = bus;
	now = 0;
	sim_init(&sim, &model, now);
	after(0, SCL, 0);
}

static void reset(enum sim_bus bus)
{
	power_on(bus);
	after(0, RES, 0);
	after(2 * MS, RES, RES);
	now += 10 * US;
}

/* These use the 8080 bus. */
static void write_bytes(__u32 a0, const char *bytes, size_t count)
{
	while (count--) {
		after(US, A0 | 0xff, a0 | (__u8)*bytes++);
		after(US, WR, 0);
		after(US, WR, WR);
	}
}

#define COMMANDS(bytes)	write_bytes(0, bytes, sizeof(bytes) - 1)
#define DATA(bytes)	write_bytes(A0, bytes, sizeof(bytes) - 1)

static __u8 read_byte(__u32 a0)
{
	__u8 byte;

	after(US, A0, a0);
	sim_release(&sim, now, SIM_DATA_PINS);
	after(US, RD, 0);
	byte = sim_sense(&sim, now + US);
	after(US, RD, RD);
	return byte;
}

/* Blank and on, with one dot at column 2 of line 9 */
static void start(void)
{
	reset(SIM_8080);
	COMMANDS(SET_UP);
	for (char page = 0; page < 9; page++) {
		write_bytes(0, (char []) { 0xb0 | page, 0x10, 0x00 }, 3);
		write_bytes(A0, (char [132]) {}, 132);
	}
	COMMANDS("\xaf\xb1\x10\x02");
	DATA("\x02");
}

/* "x,y" if one dot is lit, else how many are */
static const char *lit_dots(void)
{
	static char text[16];
	int count = 0;

	for (int i = 0; i < 128 * 64; i++)
		if (sim_dot(&sim, i % 128, i / 128) == SIM_LIT && !count++)
			sprintf(text, "%d,%d", i % 128, i / 128);
	if (count != 1)
		sprintf(text, "%d", count);
	return text;
}

#define EXPECT_AFTER(commands, dots)	do {				\
	COMMANDS(commands);						\
	EXPECT_STREQ(dots, lit_dots());					\
} while (0)

TEST(commands_that_move_or_hide_the_picture)
{
	start();
	EXPECT_AFTER("\xe3", "2,9");
	EXPECT_AFTER("\x44", "2,5");
	EXPECT_AFTER("\x4a", "2,63");
	EXPECT_AFTER("\x40\xc0", "2,54");
	EXPECT_AFTER("\xc8\xa1", "0");
	COMMANDS("\x18\x03");
	DATA("\x02");
	EXPECT_AFTER("", "0,9");
	EXPECT_AFTER("\xa0\xa7", "8191");
	EXPECT_AFTER("\xa6\xa5", "8192");
	EXPECT_AFTER("\xae", "0");
	EXPECT_TRUE(sim_asleep(&sim));
	EXPECT_AFTER("\xa4\xaf", "2,9");
	EXPECT_AFTER("\xac\x00", "0");
	EXPECT_AFTER("\xad\x00", "2,9");
	EXPECT_AFTER("\x2b", "0");
	EXPECT_AFTER("\x2f", "2,9");
	EXPECT_TRUE(limits_kept(&sim));
}

TEST(the_reset_command_does_less_than_the_pin)
{
	const struct sim_st7565r *chip = &sim.st7565r;

	start();
	COMMANDS("\xa3\xa1\xf8\x03\x45\xe2");
	EXPECT_TRUE(chip->display && chip->adc_reversed && chip->bias_7);
	EXPECT_EQ(3, chip->booster);
	EXPECT_EQ(7, chip->power);
	EXPECT_FALSE(chip->com_reversed || chip->start_line || chip->page || chip->column);
	EXPECT_EQ(32, chip->volume);
	after(US, RES, 0);
	EXPECT_FALSE(chip->display || chip->adc_reversed || chip->bias_7 || chip->power);
}

TEST(v0_is_that_of_the_sheets_example)
{
	reset(SIM_8080);
	COMMANDS("\x22\x81\x25");
	EXPECT_EQ(70, sim_v0_millivolts(&sim) / 100);
	COMMANDS("\x81\x00");
	EXPECT_EQ(51, sim_v0_millivolts(&sim) / 100);
	COMMANDS("\x81\x3f");
	EXPECT_EQ(8400, sim_v0_millivolts(&sim));
}

TEST(status_and_data_reads)
{
	start();
	EXPECT_EQ(0x40, read_byte(0) & 0x7f);
	COMMANDS("\xae\xa1");
	EXPECT_EQ(0x20, read_byte(0) & 0x7f);

	COMMANDS("\xb3\x10\x05");
	DATA("abc");
	COMMANDS("\x10\x05");
	EXPECT_NE('a', read_byte(A0));
	EXPECT_EQ('a', read_byte(A0));
	EXPECT_EQ('b', read_byte(A0));
	EXPECT_TRUE(limits_kept(&sim));
}

TEST(read_modify_write_moves_only_on_writes_and_returns)
{
	start();
	COMMANDS("\xb3\x10\x05");
	DATA("ab");
	COMMANDS("\x10\x05\xe0");
	for (int i = 0; i < 2; i++) {
		read_byte(A0);
		write_bytes(A0, (char []) { read_byte(A0) - 32 }, 1);
	}
	COMMANDS("\xee");
	EXPECT_EQ(0, memcmp("AB", &sim.st7565r.ram[3][5], 2));
	EXPECT_EQ(5, sim.st7565r.column);
}

static void shift_in(int bits, __u8 byte)
{
	for (; bits--; byte <<= 1) {
		after(US, SCL | SI, byte & 0x80 ? SI : 0);
		after(US, SCL, SCL);
	}
}

TEST(chip_select_restarts_a_serial_byte)
{
	reset(SIM_SPI);
	shift_in(3, 0xff);
	after(US, CS, CS);
	shift_in(8, 0xb1);
	after(US, CS, 0);
	shift_in(8, 0xb5);
	EXPECT_EQ(5, sim.st7565r.page);
	EXPECT_EQ(1, sim.counts.bytes);
}

#define EXPECT_BROKEN(limit)	do {					\
	EXPECT_NE(0, sim.counts.broken[limit]);				\
	EXPECT_EQ(sim.counts.broken[limit], sim_broken(&sim));		\
} while (0)

TEST(mistakes_are_caught)
{
	power_on(SIM_8080);
	COMMANDS("\xe3");
	EXPECT_BROKEN(SIM_RESET);
	reset(SIM_8080);
	COMMANDS("\x2f");
	EXPECT_BROKEN(SIM_SET_UP);
	reset(SIM_8080);
	now += 5 * MS;
	COMMANDS(SET_UP);
	EXPECT_BROKEN(SIM_SET_UP);
	reset(SIM_8080);
	COMMANDS(SET_UP "\xaf");
	EXPECT_BROKEN(SIM_DIRTY_RAM);
	start();
	COMMANDS("\x27\x81\x3e");
	EXPECT_BROKEN(SIM_OVERVOLTAGE);
	start();
	COMMANDS("\xf0");
	EXPECT_BROKEN(SIM_BAD_COMMAND);
	start();
	COMMANDS("\x18\x03");
	DATA("ab");
	EXPECT_BROKEN(SIM_BAD_ADDRESS);
	start();
	after(US, RD, 0);
	EXPECT_BROKEN(SIM_BUS_CONFLICT);
}

/* With a NOP on the data lines */
static void prepare(enum sim_bus bus)
{
	reset(bus);
	after(0, 0xff, bus == SIM_SPI ? 0 : 0xe3);
	now += US;
}

static void prepare_for_haste(void)
{
	prepare(SIM_8080);
}

static void pulse(__s64 wait, __u32 pin, __s64 width)
{
	after(wait, pin, ~sim.levels);
	after(width, pin, ~sim.levels);
}

HASTY(wr_low, SIM_STROBE_LOW, 220)
{
	pulse(0, WR, wait);
}

HASTY(wr_high, SIM_STROBE_HIGH, 180)
{
	pulse(0, WR, US);
	pulse(wait, WR, US);
}

HASTY(e_high, SIM_STROBE_HIGH, 180)
{
	prepare(SIM_6800);
	pulse(0, E, wait);
}

HASTY(e_low, SIM_STROBE_LOW, 220)
{
	prepare(SIM_6800);
	pulse(0, E, US);
	pulse(wait, E, US);
}

HASTY(data_setup, SIM_DATA_SETUP, 40)
{
	after(0, WR, 0);
	after(US, 0xff, 0xb0);
	after(wait, WR, WR);
}

HASTY(data_hold, SIM_DATA_HOLD, 20)
{
	pulse(0, WR, US);
	after(wait, 0xff, 0);
}

HASTY(access_time, SIM_READ_DELAY, 140)
{
	sim_release(&sim, now, SIM_DATA_PINS);
	after(0, RD, 0);
	sim_sense(&sim, now + wait);
}

HASTY(reset_at_power_up, SIM_RESET, MS + 1)
{
	power_on(SIM_8080);
	pulse(0, RES, wait);
}

HASTY(reset_later, SIM_RESET, US)
{
	pulse(0, RES, wait);
}

HASTY(reset_recovery, SIM_RESET, 5 * US)
{
	pulse(0, RES, US);
	pulse(wait, WR, US);
}

HASTY(clock_high, SIM_STROBE_HIGH, 50)
{
	prepare(SIM_SPI);
	pulse(0, SCL, wait);
}

HASTY(clock_low, SIM_STROBE_LOW, 50)
{
	prepare(SIM_SPI);
	pulse(0, SCL, US);
	pulse(wait, SCL, US);
}

static void serial_setup(__u32 pin, __s64 wait)
{
	prepare(SIM_SPI);
	pulse(0, pin, US);
	after(wait, SCL, SCL);
}

static void serial_hold(__u32 pin, __s64 wait)
{
	prepare(SIM_SPI);
	after(0, SCL, SCL);
	after(wait, pin, pin);
}

HASTY(si_setup, SIM_DATA_SETUP, 30)
{
	serial_setup(SI, wait);
}

HASTY(si_hold, SIM_DATA_HOLD, 20)
{
	serial_hold(SI, wait);
}

HASTY(a0_setup, SIM_ADDRESS_SETUP, 30)
{
	serial_setup(A0, wait);
}

HASTY(a0_hold, SIM_ADDRESS_HOLD, 20)
{
	serial_hold(A0, wait);
}

HASTY(cs_setup, SIM_SELECT_SETUP, 30)
{
	serial_setup(CS, wait);
}

HASTY(cs_hold, SIM_SELECT_HOLD, 60)
{
	serial_hold(CS, wait);
}

TEST(the_relatives_count_what_their_own_sheets_forbid)
{
	static const struct {
		enum sim_chip chip;
		const char *commands;
		enum sim_limit broken;
	} cases[] = {
		{ SIM_ST7567A, "\xad", SIM_BAD_COMMAND },
		{ SIM_ST7567A, "\xf8\x03", SIM_BAD_COMMAND },
		{ SIM_ST7567, "\xfe", SIM_BAD_COMMAND },
		{ SIM_ST7567, "\x84", SIM_BAD_COMMAND },
		{ SIM_UC1701, "\xfa", SIM_BAD_COMMAND },
		{ SIM_UC1701X, "\xfe\x84", SIM_BAD_COMMAND },
		{ SIM_UC1701X, "\x81\x26\x27", SIM_OVERVOLTAGE },
	};

	for (size_t i = 0; i < ARRAY_SIZE(cases); i++) {
		reset(SIM_8080);
		sim.model.chip = cases[i].chip;
		if (cases[i].chip >= SIM_UC1701)
			now += 6 * MS;
		COMMANDS(SET_UP);
		EXPECT_TRUE(limits_kept(&sim));
		write_bytes(0, cases[i].commands, strlen(cases[i].commands));
		EXPECT_EQ(1, sim.counts.broken[cases[i].broken]);
	}
}

TEST(a_uc1701x_needs_6_ms_after_a_reset)
{
	reset(SIM_8080);
	sim.model.chip = SIM_UC1701X;
	now += 5 * MS;
	COMMANDS("\xe3");
	EXPECT_EQ(1, sim.counts.broken[SIM_RESET]);
}

TEST_HARNESS_MAIN
