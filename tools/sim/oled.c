// SPDX-License-Identifier: GPL-2.0-only
/* The commands and RAM of the SSD1306, SSD1309, SSD1315 and SH1106. */
#include "chip.h"

#define T_DISCHARGE	(100 * MS)
#define UNDEFINED	(-1)

enum { HORIZONTAL, VERTICAL, BY_PAGE };

/* How many arguments a command takes on the SSD1306, SSD1309, SSD1315 and SH1106 */
static int arguments(const struct sim *sim, __u8 code)
{
	static const struct {
		__u8 first, last;
		signed char counts[4];
	} commands[] = {
		{ 0x00, 0x17, {} }, { 0x18, 0x1f, { 0, 0, -1, 0 } }, { 0x40, 0x7f, {} },
		{ 0xa0, 0xa1, {} }, { 0xa4, 0xa7, {} }, { 0xae, 0xb7, {} }, { 0xc0, 0xc0, {} },
		{ 0xc8, 0xc8, {} }, { 0xe3, 0xe3, {} },
		{ 0x81, 0x81, { 1, 1, 1, 1 } }, { 0xa8, 0xa8, { 1, 1, 1, 1 } },
		{ 0xd3, 0xd3, { 1, 1, 1, 1 } }, { 0xd5, 0xd5, { 1, 1, 1, 1 } },
		{ 0xd9, 0xdb, { 1, 1, 1, 1 } },
		{ 0x20, 0x20, { 1, 1, 1, -1 } }, { 0x21, 0x22, { 2, 2, 2, -1 } },
		{ 0x23, 0x23, { 1, -1, 1, -1 } }, { 0x26, 0x27, { 6, 7, 6, -1 } },
		{ 0x29, 0x2a, { 5, 7, 7, -1 } }, { 0x2c, 0x2d, { -1, 7, 6, -1 } },
		{ 0x2e, 0x2f, { 0, 0, 0, -1 } }, { 0x30, 0x33, { -1, -1, -1, 0 } },
		{ 0x8d, 0x8d, { 1, -1, 1, -1 } }, { 0xa3, 0xa3, { 2, 2, 2, -1 } },
		{ 0xad, 0xad, { -1, -1, 1, 1 } }, { 0xd6, 0xd6, { 1, -1, 1, -1 } },
		{ 0xdc, 0xdc, { -1, 1, -1, -1 } }, { 0xfd, 0xfd, { -1, 1, -1, -1 } },
		{ 0xe0, 0xe0, { -1, -1, -1, 0 } }, { 0xee, 0xee, { -1, -1, -1, 0 } },
	};

	for (size_t i = 0; i < sizeof(commands) / sizeof(commands[0]); i++)
		if (code >= commands[i].first && code <= commands[i].last)
			return commands[i].counts[sim->model.chip - SIM_SSD1306];
	return UNDEFINED;
}

void sim_oled_reset(struct sim *sim)
{
	struct sim_oled *chip = &sim->oled;
	bool is_sh1106 = sim->model.chip == SIM_SH1106, is_1309 = sim->model.chip == SIM_SSD1309;
	size_t kept = offsetof(struct sim_oled, page);

	/* All but the RAM */
	memset((char *)chip + kept, 0, sizeof(*chip) - kept);
	chip->mode = BY_PAGE;
	chip->last_column = 127;
	chip->last_page = SIM_OLED_PAGES - 1;
	chip->contrast = is_sh1106 ? 0x80 : 0x7f;
	chip->last_row = 63;
	chip->com_pins = 0x12;
	chip->oscillator = is_sh1106 ? 0x50 : is_1309 ? 0x70 : 0x80;
	chip->precharge = 0x22;
	chip->vcomh = is_sh1106 ? 0x35 : is_1309 ? 0x34 : 0x20;
	chip->pump_voltage = 2;
	/* An SSD1309's module brings its own high voltage. */
	chip->pump = is_sh1106 || is_1309;
	chip->went_dark = SIM_NEVER;
}

void sim_oled_power_on(struct sim *sim)
{
	struct sim_oled *chip = &sim->oled;

	for (int page = 0; page < SIM_OLED_PAGES; page++)
		for (int column = 0; column < SIM_RAM_COLUMNS; column++)
			chip->ram[page][column] = page * 91 + column * 57 + 3;
	memset(chip->unwritten, true, sizeof(chip->unwritten));
	sim_oled_reset(sim);
}

void sim_oled_power_off(struct sim *sim, __s64 now)
{
	sim_require(sim, SIM_POWER_DOWN,
		    !sim->oled.display && now - sim->oled.went_dark >= T_DISCHARGE);
}

/* Whether unwritten RAM is on the glass. An SH1106's glass shows only the middle columns. */
static bool shows_noise(const struct sim *sim)
{
	const struct sim_model *model = &sim->model;

	for (int page = 0; page < model->height / 8; page++)
		for (int x = 0; x < model->width; x++)
			if (sim->oled.unwritten[page][model->left_seg + x * model->seg_step])
				return true;
	return false;
}

static bool is_vcomh(const struct sim *sim, __u8 level)
{
	switch (sim->model.chip) {
	case SIM_SSD1306:
		return !(level & ~0x30) && level != 0x10;
	case SIM_SSD1309:
		return !(level & ~0x3c);
	case SIM_SSD1315:
		return !(level & ~0x30);
	default:
		return true;
	}
}

/* Returns whether the sheet allows this value in the chip's present state. */
static bool set_register(struct sim *sim, __u8 code, __u8 value)
{
	struct sim_oled *chip = &sim->oled;
	enum sim_chip type = sim->model.chip;

	switch (code) {
	case 0x20:
		chip->mode = (value & 3) > BY_PAGE ? chip->mode : value & 3;
		return value <= BY_PAGE;
	case 0x23:
		chip->fade = value & 0x20;
		return true;
	case 0x81:
		chip->contrast = value;
		return value || type != SIM_SSD1315;
	case 0x8d:
		chip->pump = value & 0x04;
		return value == 0x10 || value == 0x14 ||
		       (type == SIM_SSD1315 && (value == 0x94 || value == 0x95));
	case 0xa8:
		chip->last_row = value & 0x3f;
		return value <= 0x3f && (value >= 0x0f || type == SIM_SH1106);
	case 0xad:
		if (type == SIM_SSD1315) {
			chip->reference = value & 0x30;
			return !value || value == 0x10 || value == 0x30;
		}
		/* The sheet gives this no meaning while the display is on. */
		if (!chip->display)
			chip->pump = value & 1;
		return !chip->display && (value & 0xfe) == 0x8a;
	case 0xd3:
		chip->row_offset = value & 0x3f;
		return value <= 0x3f;
	case 0xd5:
		chip->oscillator = value;
		return true;
	case 0xd6:
		chip->zoom = value & 1;
		return value <= 1;
	case 0xd9:
		chip->precharge = value;
		return value & 0xf0 && value & 0x0f;
	case 0xda:
		chip->com_pins = value & (type == SIM_SH1106 ? 0x12 : 0x32);
		return chip->com_pins == value && value & 0x02;
	case 0xdb:
		chip->vcomh = value;
		return is_vcomh(sim, value);
	case 0xfd:
		chip->locked = value & 0x04;
		return (value & ~0x04) == 0x12;
	default:
		/* The set-up of a scroll, or a spare pin */
		return true;
	}
}

/* Returns whether the command belongs to the present mode of addressing. */
static bool set_address(struct sim_oled *chip, const __u8 *command)
{
	if (command[0] == 0x21) {
		chip->first_column = command[1] & 0x7f;
		chip->last_column = command[2] & 0x7f;
		chip->column = chip->first_column;
	} else if (command[0] == 0x22) {
		chip->first_page = command[1] & 7;
		chip->last_page = command[2] & 7;
		chip->page = chip->first_page;
	} else if (command[0] >= 0xb0) {
		chip->page = command[0] & 7;
	} else {
		chip->column = command[0] < 0x10 ? (chip->start_column & 0xf0) | command[0] :
						   (chip->start_column & 0x0f) | command[0] << 4;
		chip->start_column = chip->column;
	}
	return (command[0] == 0x21 || command[0] == 0x22) == (chip->mode != BY_PAGE);
}

static void execute(struct sim *sim, __s64 now, const __u8 *command)
{
	struct sim_oled *chip = &sim->oled;
	bool on = command[0] & 1;

	switch (command[0]) {
	case 0x00 ... 0x1f:
	case 0x21 ... 0x22:
	case 0xb0 ... 0xb7:
		sim_require(sim, SIM_BAD_COMMAND, set_address(chip, command));
		break;
	case 0x2e ... 0x2f:
		chip->scrolling = on;
		break;
	case 0x30 ... 0x33:
		chip->pump_voltage = command[0] & 3;
		break;
	case 0x40 ... 0x7f:
		chip->start_line = command[0] & 0x3f;
		break;
	case 0xa0 ... 0xa1:
		chip->columns_mirrored = on;
		break;
	case 0xa4 ... 0xa5:
		chip->all_lit = on;
		break;
	case 0xa6 ... 0xa7:
		chip->inverse = on;
		break;
	case 0xae ... 0xaf:
		sim_require(sim, SIM_DIRTY_RAM, !on || !shows_noise(sim));
		if (chip->display && !on)
			chip->went_dark = now;
		chip->display = on;
		break;
	case 0xc0:
	case 0xc8:
		chip->rows_mirrored = command[0] & 0x08;
		break;
	case 0xe0:
		chip->modifying = true;
		chip->modify_column = chip->column;
		break;
	case 0xee:
		chip->column = chip->modifying ? chip->modify_column : chip->column;
		chip->modifying = false;
		break;
	default:
		sim_require(sim, SIM_BAD_COMMAND, set_register(sim, command[0], command[1]));
	}
}

/* An undefined code is skipped, so what was meant as its arguments runs as commands. */
static void take_command(struct sim *sim, __s64 now, __u8 byte)
{
	struct sim_oled *chip = &sim->oled;
	int count;

	if (!chip->received && chip->locked && byte != 0xfd)
		return;
	chip->command[chip->received++] = byte;
	count = arguments(sim, chip->command[0]);
	if (chip->received <= count)
		return;
	chip->received = 0;
	sim_require(sim, SIM_BAD_COMMAND, count != UNDEFINED);
	if (count != UNDEFINED)
		execute(sim, now, chip->command);
}

/* Returns whether @address has wrapped round. */
static bool advance(__u8 *address, __u8 first, __u8 last, __u8 mask)
{
	bool wraps = *address == last;

	*address = wraps ? first : (*address + 1) & mask;
	return wraps;
}

static void go_on(struct sim *sim)
{
	struct sim_oled *chip = &sim->oled;

	if (chip->mode == HORIZONTAL) {
		if (advance(&chip->column, chip->first_column, chip->last_column, 0x7f))
			advance(&chip->page, chip->first_page, chip->last_page, 7);
	} else if (chip->mode == VERTICAL) {
		if (advance(&chip->page, chip->first_page, chip->last_page, 7))
			advance(&chip->column, chip->first_column, chip->last_column, 0x7f);
	} else if (sim->model.chip == SIM_SSD1306 || sim->model.chip == SIM_SSD1309) {
		advance(&chip->column, chip->start_column, 127, 0x7f);
	} else if (chip->column < sim_oled_columns(sim->model.chip)) {
		/* What follows the last column is not documented, so it counts as outside. */
		chip->column++;
	}
}

/* An SSD chip mirrors the columns as it writes them, and an SH1106 as it shows them. */
static void write_data(struct sim *sim, __u8 byte)
{
	struct sim_oled *chip = &sim->oled;
	bool in_ram = chip->column < sim_oled_columns(sim->model.chip);
	bool mirrors = chip->columns_mirrored && sim->model.chip != SIM_SH1106;
	int column = mirrors ? 127 - chip->column : chip->column;

	sim->counts.data_bytes++;
	if (chip->locked)
		return;
	sim_require(sim, SIM_BAD_ADDRESS, in_ram);
	if (in_ram) {
		sim->counts.changes += chip->ram[chip->page][column] != byte;
		chip->ram[chip->page][column] = byte;
		chip->unwritten[chip->page][column] = false;
	}
	go_on(sim);
}

/* The registers that affect the picture, folded into one number */
static __u32 appearance(const struct sim_oled *chip)
{
	const int fields[] = {
		chip->start_line, chip->contrast, chip->last_row, chip->row_offset, chip->com_pins,
		chip->oscillator, chip->precharge, chip->vcomh, chip->pump_voltage, chip->reference,
		chip->fade, chip->zoom, chip->display, chip->inverse, chip->all_lit,
		chip->columns_mirrored, chip->rows_mirrored, chip->pump && chip->display,
		chip->scrolling,
	};
	__u32 hash = 0;

	for (size_t i = 0; i < sizeof(fields) / sizeof(fields[0]); i++)
		hash = hash * 257 + fields[i];
	return hash;
}

void sim_oled_write(struct sim *sim, __s64 now, bool a0, __u8 byte)
{
	__u32 before;

	sim->counts.bytes++;
	if (a0) {
		write_data(sim, byte);
		return;
	}
	before = appearance(&sim->oled);
	take_command(sim, now, byte);
	sim->counts.changes += before != appearance(&sim->oled);
}

/*
 * Data comes through a latch, one read late. An SSD chip's status bits other than display off are
 * reserved, so here they have the value by which programs recognise an SH1106.
 */
__u8 sim_oled_read(struct sim *sim, bool a0)
{
	struct sim_oled *chip = &sim->oled;
	__u8 byte = chip->read_latch;

	sim->counts.reads++;
	if (!a0)
		return !chip->display << 6 | 0x08;
	if (chip->column < sim_oled_columns(sim->model.chip))
		chip->read_latch = chip->ram[chip->page][chip->column];
	if (!chip->modifying)
		go_on(sim);
	return byte;
}
