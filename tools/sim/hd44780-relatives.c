// SPDX-License-Identifier: GPL-2.0-only
/* Where the WS0010 and the KS0073 differ from the HD44780. */
#include "chip.h"

#define SYNC_NIBBLES	5

/* Its sheet gives these no time, and its flag may not tell. Drivers that work on glass wait. */
#define T_WS0010_HOME	(1600 * US)
#define T_WS0010_POWER	(500 * US)

static bool has_four_wires(const struct sim *sim)
{
	return !(sim->driven & 0x0f);
}

/* After five nibbles of 0, the next is taken as the lower half of a byte. */
bool sim_ws0010_nibble(struct sim *sim, struct sim_hd44780 *chip, __u32 levels)
{
	bool is_zero = !(levels & (0xf0 | SIM_PIN(SIM_RS) | SIM_PIN(SIM_RW)));

	chip->after_zeros = chip->zero_nibbles >= SYNC_NIBBLES;
	chip->zero_nibbles = is_zero ? chip->zero_nibbles + 1 : 0;
	if (chip->eight_bit || chip->zero_nibbles < SYNC_NIBBLES)
		return false;
	chip->second_nibble = true;
	chip->first_nibble = 0;
	chip->first_rs = false;
	return true;
}

/*
 * On four wires the sheet has no way back to 8 bits, and owners find the chip a
 * nibble out of step after Hitachi's wake-up. So here that is what it does.
 */
static bool ws0010_function_set(struct sim *sim, struct sim_hd44780 *chip, __u8 byte,
				bool follows_start)
{
	/* The sheet's own start has such a strobe, and no host can know of a half-sent byte. */
	bool excused = (chip->eight_bit && has_four_wires(sim)) || chip->written == SIM_NEVER;

	sim_require(sim, SIM_BAD_COMMAND, excused || follows_start || !chip->display);
	sim_require(sim, SIM_BAD_COMMAND, excused || byte & 0x10 || !(byte & 0x01));
	chip->font_table = byte & 0x03;
	if (chip->eight_bit || !(byte & 0x10) || !has_four_wires(sim))
		return false;
	chip->second_nibble = true;
	chip->first_nibble = 0;
	return true;
}

bool sim_ws0010_instruction(struct sim *sim, struct sim_hd44780 *chip, __s64 now, __u8 byte)
{
	bool is_function_set = (byte & 0xe0) == 0x20, follows_start = chip->synchronised;

	/* A chip that the 2 has just made 4 bits wide has had no function set yet. */
	sim_require(sim, SIM_SET_UP, !chip->needs_function_set || is_function_set);
	chip->needs_function_set = chip->eight_bit && has_four_wires(sim) && (byte & 0xf0) == 0x20;
	chip->synchronised = chip->needs_function_set || chip->after_zeros;
	/* Bit 0 of Home is a test pin. */
	sim_require(sim, SIM_BAD_COMMAND, byte != 0x03);
	if (byte == 0x02)
		chip->ready = now + T_WS0010_HOME;
	if (is_function_set)
		return ws0010_function_set(sim, chip, byte, follows_start);
	if ((byte & 0xf3) != 0x13)
		return false;
	chip->ready = now + T_WS0010_POWER;
	sim->counts.changes += chip->graphic_mode != !!(byte & 0x08) ||
			       chip->unpowered != !(byte & 0x04);
	chip->graphic_mode = byte & 0x08;
	chip->unpowered = !(byte & 0x04);
	return true;
}

/* No sheet was to be had. Of the extended set, only what other drivers use is known. */
bool sim_ks0073_instruction(struct sim *sim, struct sim_hd44780 *chip, __u8 byte)
{
	if ((byte & 0xe0) == 0x20) {
		chip->extended = byte & 0x04;
		return false;
	}
	if (!chip->extended)
		return false;
	sim_require(sim, SIM_BAD_COMMAND, (byte & 0xfe) == 0x08 || chip->written == SIM_NEVER);
	if ((byte & 0xf8) == 0x08) {
		sim->counts.changes += chip->four_lines != (byte & 0x01);
		chip->four_lines = byte & 0x01;
	}
	return true;
}
