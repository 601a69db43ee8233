// SPDX-License-Identifier: GPL-2.0-only
/* The ST7920's instructions and RAM. Its buses are in st7920-bus.c. */
#include "chip.h"

/* 72 us and 1.6 ms at 540 kHz, with the oscillator at its slowest, 470 kHz */
#define T_EXECUTION	82724
#define T_CLEAR		1838298

#define EIGHT_BITS	0x10
#define EXTENDED	0x04
#define GRAPHICS	0x02

#define LOW_DATA_PINS	0x0f
#define SHOWN_ROWS	32

void sim_st7920_reset(struct sim *sim)
{
	struct sim_st7920 *chip = &sim->st7920;
	size_t kept = offsetof(struct sim_st7920, text);

	/* All but the dots */
	memset((char *)chip + kept, 0, sizeof(*chip) - kept);
	memset(chip->text, ' ', sizeof(chip->text));
	chip->function = EIGHT_BITS;
	chip->ready = SIM_NEVER;
}

void sim_st7920_power_on(struct sim *sim)
{
	struct sim_st7920 *chip = &sim->st7920;

	for (int row = 0; row < SIM_ST7920_ROWS; row++)
		for (int byte = 0; byte < SIM_ST7920_ROW_BYTES; byte++)
			chip->dots[row][byte] = row * 91 + byte * 57 + 3;
	memset(chip->unwritten, 0xff, sizeof(chip->unwritten));
	sim_st7920_reset(sim);
}

/* Only in the extended set does the graphics bit take effect. */
static void function_set(struct sim *sim, __u8 byte)
{
	struct sim_st7920 *chip = &sim->st7920;
	__u8 function = byte & (EIGHT_BITS | EXTENDED | GRAPHICS);
	__u8 changed = function ^ chip->function;
	/* On its way to a 4-bit bus, the chip reads four pins that nobody drives. */
	bool half_given = sim->model.bus != SIM_SPI && chip->function & EIGHT_BITS &&
			  !(sim->driven & LOW_DATA_PINS);

	sim_require(sim, SIM_BAD_COMMAND, half_given || !(changed & (changed - 1)));
	if (chip->function & EXTENDED)
		chip->graphics = function & GRAPHICS;
	chip->function = function;
}

static void basic_instruction(struct sim *sim, __s64 now, __u8 byte)
{
	struct sim_st7920 *chip = &sim->st7920;

	if (byte >= 0x80) {
		chip->target = SIM_TO_TEXT;
		chip->text_address = (byte & 0x1f) * 2;
	} else if (byte >= 0x40) {
		chip->target = SIM_TO_GLYPHS;
	} else if (byte >= 0x08 && byte < 0x10) {
		chip->display = byte & 0x04;
		chip->cursor = byte & 0x03;
	} else if (byte == 0x01) {
		memset(chip->text, ' ', sizeof(chip->text));
		chip->target = SIM_TO_TEXT;
		chip->text_address = 0;
		chip->ready = now + T_CLEAR;
	}
}

static void extended_instruction(struct sim *sim, __u8 byte, bool awaited_x)
{
	struct sim_st7920 *chip = &sim->st7920;

	if (byte >= 0x80 && awaited_x) {
		sim_require(sim, SIM_BAD_ADDRESS, byte < 0x90);
		chip->byte = (byte & 0x0f) * 2;
		chip->target = SIM_TO_DOTS;
	} else if (byte >= 0x80) {
		sim_require(sim, SIM_BAD_ADDRESS, byte < 0xc0);
		chip->row = byte & 0x3f;
		chip->awaits_x = true;
	} else if (byte >= 0x40 && chip->takes_scroll) {
		chip->scroll = byte & 0x3f;
	} else if (byte >= 0x40) {
		chip->target = SIM_TO_GLYPHS;
	} else if (byte >= 0x08 || !byte) {
		sim_require(sim, SIM_BAD_COMMAND, false);
	} else if (byte >= 0x04) {
		chip->reversed_rows ^= 1 << (byte & 3);
	} else if (byte >= 0x02) {
		chip->takes_scroll = byte & 1;
	} else {
		chip->standby = true;
	}
}

/* The sheet does not say whether half a word shows before the other half; here it does. */
static void write_data(struct sim *sim, __u8 byte)
{
	struct sim_st7920 *chip = &sim->st7920;

	sim->counts.data_bytes++;
	if (chip->target == SIM_TO_TEXT) {
		chip->text[chip->text_address++ % sizeof(chip->text)] = byte;
	} else if (chip->target == SIM_TO_DOTS) {
		sim->counts.changes += chip->dots[chip->row][chip->byte] != byte;
		chip->dots[chip->row][chip->byte] = byte;
		chip->unwritten[chip->row] &= ~(1u << chip->byte);
		chip->byte = (chip->byte + 1) % SIM_ST7920_ROW_BYTES;
	}
}

/* Everything that affects the picture, except the dots, folded into one number */
static __u32 appearance(const struct sim_st7920 *chip)
{
	__u32 hash = chip->display | chip->cursor << 1 | chip->graphics << 2 | chip->standby << 3 |
		     chip->reversed_rows << 4 | chip->scroll << 8;

	for (size_t i = 0; i < sizeof(chip->text); i++)
		hash = hash * 257 + chip->text[i];
	return hash;
}

static void instruction(struct sim *sim, __s64 now, __u8 byte)
{
	struct sim_st7920 *chip = &sim->st7920;
	bool awaited_x = chip->awaits_x;
	__u32 before = appearance(chip), noise = 0;

	chip->standby = false;
	chip->awaits_x = false;
	if ((byte & 0xe0) == 0x20)
		function_set(sim, byte);
	else if (chip->function & EXTENDED)
		extended_instruction(sim, byte, awaited_x);
	else
		basic_instruction(sim, now, byte);
	if (before == appearance(chip))
		return;

	sim->counts.changes++;
	for (int row = 0; row < SHOWN_ROWS; row++)
		noise |= chip->unwritten[row];
	sim_require(sim, SIM_DIRTY_RAM, !chip->display || !chip->graphics || !noise);
}

void sim_st7920_write(struct sim *sim, __s64 now, bool rs, __u8 byte)
{
	sim->counts.bytes++;
	sim->st7920.ready = now + T_EXECUTION;
	if (rs)
		write_data(sim, byte);
	else
		instruction(sim, now, byte);
}
