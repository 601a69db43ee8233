// SPDX-License-Identifier: GPL-2.0-only
/* The simulated ST7920, driven by hand. */
#include "hasty.h"

#define RS	SIM_PIN(SIM_RS)
#define E	SIM_PIN(SIM_E)
#define CS	SIM_PIN(SIM_CS)
#define SCL	SIM_PIN(SIM_SCL)
#define SI	SIM_PIN(SIM_SI)

#define EXECUTION	82724

static void power_on(enum sim_bus bus)
{
	struct sim_model model;

	sim_model_find(&model, "st7920");
	model.bus = bus;
	sim_init(&sim, &model, 0);
	now = 40 * MS;
}

/* E falls @wait from now. */
static void strobe(__s64 wait, __u32 levels)
{
	after(wait - 500, RS | SIM_DATA_PINS, levels);
	after(200, E, E);
	after(300, E, 0);
}

static void write_bytes(__u32 rs, const char *bytes, size_t count)
{
	while (count--)
		strobe(EXECUTION, rs | (__u8)*bytes++);
}

#define COMMANDS(bytes)	write_bytes(0, bytes, sizeof(bytes) - 1)
#define DATA(bytes)	write_bytes(RS, bytes, sizeof(bytes) - 1)

static void shift_in(const char *bytes, size_t count)
{
	now += EXECUTION;
	for (size_t bit = 0; bit < 8 * count; bit++) {
		after(300, SCL | SI, bytes[bit / 8] & 0x80 >> bit % 8 ? SI : 0);
		after(300, SCL, SCL);
	}
}

/* Leave the chip blank, with graphics on, in the extended instruction set. */
static void start(void)
{
	power_on(SIM_6800);
	COMMANDS("\x30\x0c\x34");
	for (char row = 0; row < 32; row++) {
		write_bytes(0, (char []) { 0x80 | row, 0x80 }, 2);
		write_bytes(RS, (char [32]) {}, 32);
	}
	COMMANDS("\x36");
}

static int lit_dots(void)
{
	int count = 0;

	for (int dot = 0; dot < 128 * 64; dot++)
		count += sim_dot(&sim, dot % 128, dot / 128) == SIM_LIT;
	return count;
}

TEST(the_lower_half_continues_the_upper_one_s_lines)
{
	start();
	COMMANDS("\x83\x87");
	DATA("\x00\x01\x80\x00");
	EXPECT_EQ(2, lit_dots());
	EXPECT_EQ(SIM_LIT, sim_dot(&sim, 127, 3));
	EXPECT_EQ(SIM_LIT, sim_dot(&sim, 0, 35));
	EXPECT_TRUE(limits_kept(&sim));
}

TEST(clear_takes_only_the_text_away)
{
	start();
	COMMANDS("\x80\x80");
	DATA("\x80\x00");
	COMMANDS("\x32\x80");
	DATA("A");
	EXPECT_EQ(8 * 16 - 1, lit_dots());
	COMMANDS("\x01");
	EXPECT_EQ(1, lit_dots());
}

TEST(in_the_extended_set_that_code_is_standby)
{
	start();
	COMMANDS("\x04");
	EXPECT_EQ(2 * 16 * 128, lit_dots());
	COMMANDS("\x01");
	EXPECT_EQ(0, lit_dots());
}

TEST(a_function_set_may_change_only_one_thing)
{
	power_on(SIM_6800);
	COMMANDS("\x30\x36");
	EXPECT_EQ(1, sim.counts.broken[SIM_BAD_COMMAND]);
	EXPECT_FALSE(sim.st7920.graphics);
}

TEST(ram_holds_noise_at_power_on)
{
	power_on(SIM_6800);
	COMMANDS("\x0c\x34\x36");
	EXPECT_GT(lit_dots(), 1000);
	EXPECT_EQ(1, sim.counts.broken[SIM_DIRTY_RAM]);
}

TEST(a_serial_frame_needs_its_select_high_and_may_carry_many_bytes)
{
	power_on(SIM_SPI);
	after(0, CS, CS);
	shift_in("\xf8\x00\xc0", 3);
	shift_in("\x30\x40", 2);
	EXPECT_TRUE(sim.st7920.display);
	EXPECT_EQ(0x14, sim.st7920.function);
	EXPECT_TRUE(limits_kept(&sim));

	after(US, CS, 0);
	shift_in("\xf8\x30\x00", 3);
	EXPECT_EQ(0x14, sim.st7920.function);
	EXPECT_EQ(24, sim.counts.broken[SIM_SELECT_SETUP]);
}

static void prepare_for_haste(void)
{
	power_on(SIM_6800);
}

HASTY(power_up, SIM_POWER_UP, 40 * MS)
{
	now = 0;
	strobe(wait, 0x30);
}

HASTY(a_data_byte, SIM_BUSY, EXECUTION)
{
	DATA(" ");
	strobe(wait, RS | ' ');
}

HASTY(clear, SIM_BUSY, 1838298)
{
	COMMANDS("\x01");
	strobe(wait, 0x06);
}

HASTY(two_nibbles, SIM_CYCLE, 1800)
{
	COMMANDS("\x20");
	strobe(EXECUTION, 0x00);
	strobe(wait, 0x60);
}

HASTY(serial_clock_low, SIM_STROBE_LOW, 300)
{
	power_on(SIM_SPI);
	after(0, CS, CS);
	after(US, SCL, 0);
	after(wait, SCL, SCL);
}

TEST_HARNESS_MAIN
