// SPDX-License-Identifier: GPL-2.0-only
/* The ST7565R's commands and RAM. Its buses are in paged-bus.c. */
#include "chip.h"

#define T_SET_UP	(5 * MS)
#define LAST_COLUMN	(SIM_RAM_COLUMNS - 1)
#define ICON_PAGE	8

/* What must be set soon after the reset at power-up, before the power is switched on */
enum {
	SET_BIAS = 1, SET_ADC = 2, SET_COM = 4, SET_RATIO = 8, SET_VOLUME = 16, SET_ALL = 31
};

int sim_v0_millivolts(const struct sim *sim)
{
	const struct sim_st7565r *chip = &sim->st7565r;
	int alpha = 63 - chip->volume;

	return (6 + chip->ratio) * (162 - alpha) * 2100 / (2 * 162);
}

static int v0_max_millivolts(const struct sim *sim)
{
	if (sim_is_st7567(sim))
		return 13650;
	return sim_is_uc1701(sim) ? 11500 : 13500;
}

/* The Reset command does only this much of what the reset pin does. */
static void reset_command(struct sim_st7565r *chip)
{
	chip->modifying = false;
	chip->com_reversed = false;
	chip->start_line = 0;
	chip->page = 0;
	chip->column = 0;
	chip->ratio = 4;
	chip->volume = 32;
}

void sim_st7565r_reset(struct sim *sim)
{
	struct sim_st7565r *chip = &sim->st7565r;

	reset_command(chip);
	chip->display = false;
	chip->inverse = false;
	chip->all_points = false;
	chip->adc_reversed = false;
	chip->bias_7 = false;
	chip->sleep = false;
	chip->power = 0;
	chip->booster = 0;
	chip->second_table = false;
	chip->n_line = false;
	chip->program_control = 0x90;
	chip->awaited = 0;
	chip->set_up = 0;
}

void sim_st7565r_power_on(struct sim *sim)
{
	struct sim_st7565r *chip = &sim->st7565r;

	memset(chip, 0, sizeof(*chip));
	for (int page = 0; page < SIM_RAM_PAGES; page++)
		for (int column = 0; column < SIM_RAM_COLUMNS; column++)
			chip->ram[page][column] = page * 91 + column * 57 + 3;
	memset(chip->unwritten, true, sizeof(chip->unwritten));
	sim_st7565r_reset(sim);
}

static void second_byte(struct sim *sim, __u8 byte)
{
	struct sim_st7565r *chip = &sim->st7565r;

	if (chip->awaited == 0x81) {
		chip->volume = byte & 0x3f;
		chip->set_up |= SET_VOLUME;
	} else if (sim_is_uc1701(sim)) {
		/* A UC1701's other second bytes do nothing, or nothing that is documented. */
		if (chip->awaited == 0xfa)
			chip->program_control = byte;
	} else if (chip->awaited == 0x85) {
		chip->n_line = true;
	} else if (chip->awaited == 0xf8) {
		sim_require(sim, SIM_BAD_COMMAND, !sim_is_st7567(sim) || byte <= 1);
		chip->booster = byte & 3;
	} else {
		chip->sleep = chip->awaited == 0xac;
	}
	chip->awaited = 0;
}

static void power_control(struct sim *sim, __s64 now, __u8 byte)
{
	struct sim_st7565r *chip = &sim->st7565r;

	if (chip->in_set_up && !sim->model.patient && !sim_is_uc1701(sim))
		sim_require(sim, SIM_SET_UP, now - sim->bus.reset_ended <= T_SET_UP);
	if (chip->in_set_up)
		sim_require(sim, SIM_SET_UP, chip->set_up == SET_ALL);
	chip->in_set_up = false;
	chip->power = byte & 7;
}

static void switch_command(struct sim *sim, __u8 byte)
{
	struct sim_st7565r *chip = &sim->st7565r;
	bool on = byte & 1;

	switch (byte & 0xfe) {
	case 0xa0:
		chip->adc_reversed = on;
		chip->set_up |= SET_ADC;
		break;
	case 0xa2:
		chip->bias_7 = on;
		chip->set_up |= SET_BIAS;
		break;
	case 0xa4:
		chip->all_points = on;
		break;
	case 0xa6:
		chip->inverse = on;
		break;
	case 0xac:
		chip->awaited = byte;
		break;
	case 0xae:
		chip->display = on;
		if (on)
			sim_require(sim, SIM_DIRTY_RAM,
				    !memchr(chip->unwritten, true, sizeof(chip->unwritten)));
		break;
	default:
		sim_require(sim, SIM_BAD_COMMAND, false);
	}
}

static void command(struct sim *sim, __s64 now, __u8 byte)
{
	struct sim_st7565r *chip = &sim->st7565r;

	if (sim_relative_command(sim, byte))
		return;

	switch (byte) {
	case 0x00 ... 0x0f:
		chip->column = (chip->column & 0xf0) | byte;
		break;
	case 0x10 ... 0x1f:
		chip->column = (chip->column & 0x0f) | (byte & 0x0f) << 4;
		break;
	case 0x20 ... 0x27:
		chip->ratio = byte & 7;
		chip->set_up |= SET_RATIO;
		break;
	case 0x28 ... 0x2f:
		power_control(sim, now, byte);
		break;
	case 0x40 ... 0x7f:
		chip->start_line = byte & 0x3f;
		break;
	case 0x81:
	case 0xf8:
		chip->awaited = byte;
		break;
	case 0xa0 ... 0xaf:
		switch_command(sim, byte);
		break;
	case 0xb0 ... 0xbf:
		chip->page = byte & 0x0f;
		break;
	case 0xc0 ... 0xcf:
		chip->com_reversed = byte & 0x08;
		chip->set_up |= SET_COM;
		break;
	case 0xe0:
		chip->modifying = true;
		chip->modify_column = chip->column;
		break;
	case 0xee:
		if (chip->modifying)
			chip->column = chip->modify_column;
		chip->modifying = false;
		break;
	case 0xe2:
		reset_command(chip);
		break;
	case 0xe3:
		break;
	default:
		/* The test commands, and codes that mean nothing */
		sim_require(sim, SIM_BAD_COMMAND, false);
	}
}

/* The registers that affect the picture, folded into one number */
static __u32 appearance(const struct sim_st7565r *chip)
{
	const int fields[] = {
		chip->display, chip->inverse, chip->all_points, chip->adc_reversed,
		chip->com_reversed, chip->bias_7, chip->sleep, chip->start_line, chip->power,
		chip->ratio, chip->volume, chip->booster, chip->n_line, chip->program_control,
	};
	__u32 hash = 0;

	for (size_t i = 0; i < sizeof(fields) / sizeof(fields[0]); i++)
		hash = hash * 67 + fields[i];
	return hash;
}

static bool in_ram(const struct sim_st7565r *chip)
{
	return chip->page < SIM_RAM_PAGES && chip->column <= LAST_COLUMN;
}

static void write_data(struct sim *sim, __u8 byte)
{
	struct sim_st7565r *chip = &sim->st7565r;

	/* What follows the last column differs between revisions, so it counts as outside. */
	sim_require(sim, SIM_BAD_ADDRESS, in_ram(chip));
	if (in_ram(chip)) {
		__u8 *target = &chip->ram[chip->page][chip->column];

		byte &= chip->page == ICON_PAGE ? 0x01 : 0xff;
		sim->counts.changes += *target != byte;
		*target = byte;
		chip->unwritten[chip->page][chip->column++] = false;
	}
	chip->read_latch = byte;
	sim->counts.data_bytes++;
}

void sim_st7565r_write(struct sim *sim, __s64 now, bool a0, __u8 byte)
{
	struct sim_st7565r *chip = &sim->st7565r;
	__u32 before = appearance(chip);

	sim->counts.bytes++;
	if (a0)
		write_data(sim, byte);
	else if (chip->awaited)
		second_byte(sim, byte);
	else
		command(sim, now, byte);

	sim->counts.changes += before != appearance(chip);
	if (chip->power & 2)
		sim_require(sim, SIM_OVERVOLTAGE, sim_v0_millivolts(sim) <= v0_max_millivolts(sim));
}

static __u8 status(const struct sim *sim)
{
	const struct sim_st7565r *chip = &sim->st7565r;

	switch (sim->model.chip) {
	case SIM_ST7567:
	case SIM_ST7567A:
		return chip->adc_reversed << 6 | !chip->display << 5;
	case SIM_UC1701:
	case SIM_UC1701X:
		return chip->adc_reversed << 6 | chip->display << 5;
	default:
		/* BUSY's polarity differs between revisions. Toggle it, so no driver can use it. */
		return (sim->counts.reads & 1) << 7 | !chip->adc_reversed << 6 |
		       !chip->display << 5;
	}
}

/* Data comes through a latch, one read late: hence the dummy read. */
__u8 sim_st7565r_read(struct sim *sim, bool a0)
{
	struct sim_st7565r *chip = &sim->st7565r;
	__u8 byte = chip->read_latch;

	sim->counts.reads++;
	if (!a0)
		return status(sim);

	chip->read_latch = in_ram(chip) ? chip->ram[chip->page][chip->column] : 0xff;
	if (in_ram(chip) && !chip->modifying)
		chip->column++;
	return byte;
}
