// SPDX-License-Identifier: GPL-2.0-only
/* Where the commands of the ST7567s and the UC1701s differ from the ST7565R's. */
#include "chip.h"

/* The ST7567A's datasheet forbids every code that it does not list. */
static bool st7567a_command(struct sim *sim, __u8 byte)
{
	struct sim_st7565r *chip = &sim->st7565r;

	if (byte >= 0xfe) {
		chip->second_table = byte & 1;
	} else if (chip->second_table || (byte & 0xfe) == 0xac) {
		/* A module with the usual wiring needs nothing from the second command table. */
		sim_require(sim, SIM_BAD_COMMAND, false);
	} else if (byte == 0x84) {
		chip->n_line = false;
	} else if (byte == 0x85) {
		chip->awaited = byte;
	} else {
		return false;
	}
	return true;
}

static bool uc1701x_command(struct sim *sim, __u8 byte)
{
	if (byte == 0xac)
		return true;
	if (byte < 0xfa)
		return false;
	/* The codes above 0xfa are for the factory's use. */
	sim_require(sim, SIM_BAD_COMMAND, byte == 0xfa);
	sim->st7565r.awaited = byte;
	return true;
}

/*
 * Of these extra commands, the plain ST7567 and UC1701 accept only those that drivers are known to
 * send to them. The others count as factory test commands.
 */
bool sim_relative_command(struct sim *sim, __u8 byte)
{
	switch (sim->model.chip) {
	case SIM_ST7567:
		return (byte & 0xfe) == 0xac && st7567a_command(sim, byte);
	case SIM_ST7567A:
		return st7567a_command(sim, byte);
	case SIM_UC1701:
		return byte == 0xac;
	case SIM_UC1701X:
		return uc1701x_command(sim, byte);
	default:
		return false;
	}
}
