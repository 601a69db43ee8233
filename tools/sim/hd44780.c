// SPDX-License-Identifier: GPL-2.0-only
/* The HD44780U and its relatives, held to the strictest bus timing of them all. */
#include "chip.h"

#define T_CYCLE		1200
#define T_E_HIGH	480
#define T_RS_SETUP	100
#define T_RS_HOLD	20
#define T_DATA_SETUP	195
#define T_DATA_HOLD	10
#define T_READ_DELAY	360

#define T_POWER_UP	(40 * MS)
#define T_ST7066U_POLL	(80 * US)

/* Execution times at the nominal oscillator frequency */
#define NOMINAL_KHZ	270
#define SLOWEST_KHZ	190
#define T_INSTRUCTION	39000
#define T_DATA		43000
#define T_CLEAR		1530000
#define T_ADDRESS_LAG	5556	/* 1.5 clocks, from the flag's fall to a settled address */

#define T_SPLC780D_WORST	(100 * US)
#define T_SPLC780D_WORST_CLEAR	(4100 * US)

/* With its oscillator at the slowest, 350 kHz */
#define T_ST7032		28600
#define T_ST7032_CLEAR		1173000

#define T_WS0010_POWER_UP	(500 * MS)
/* At 250 kHz, and this is that at the nominal frequency */
#define T_WS0010_CLEAR		(6200000 / NOMINAL_KHZ * 250)

#define ADDRESS_PINS	(SIM_PIN(SIM_RS) | SIM_PIN(SIM_RW))

static int chip_count(const struct sim *sim)
{
	return sim->model.columns * sim->model.rows > 80 ? 2 : 1;
}

void sim_hd44780_power_on(struct sim *sim)
{
	for (int i = 0; i < 2; i++) {
		struct sim_hd44780 *chip = &sim->hd44780[i];

		memset(chip, 0, sizeof(*chip));
		memset(chip->ddram, ' ', sizeof(chip->ddram));
		/* The reset circuit leaves CGRAM as it woke up. */
		for (int row = 0; row < 64; row++)
			chip->cgram[row] = row * 37 + 11;
		chip->eight_bit = true;
		chip->wake_ups = sim->model.resets_itself || sim_has_i2c(sim) ? 2 : 0;
		chip->st7032.contrast = 0x20;
		chip->increment = sim->model.chip != SIM_WS0010;
		chip->unpowered = sim->model.chip == SIM_WS0010;
		chip->rose = SIM_NEVER;
		chip->fell = SIM_NEVER;
		chip->written = SIM_NEVER;
	}
}

static __s64 scaled(const struct sim *sim, unsigned int nominal)
{
	return nominal * NOMINAL_KHZ / (sim->model.oscillator_khz ?: SLOWEST_KHZ);
}

static void execute_for(struct sim *sim, struct sim_hd44780 *chip, __s64 now, unsigned int nominal)
{
	__s64 duration = scaled(sim, nominal);

	if (sim->model.chip == SIM_SPLC780D && !sim->model.oscillator_khz)
		duration = nominal == T_CLEAR ? T_SPLC780D_WORST_CLEAR : T_SPLC780D_WORST;
	if (sim->model.chip == SIM_ST7032)
		duration = nominal == T_CLEAR ? T_ST7032_CLEAR : T_ST7032;
	chip->ready = now + duration;
	chip->flag_falls = chip->ready - (nominal == T_DATA ? scaled(sim, T_ADDRESS_LAG) : 0);
}

/* The byte that the address counter points at, if there is one. */
static __u8 *addressed(struct sim_hd44780 *chip)
{
	int offset = chip->address & 0x3f;

	if (chip->in_cgram)
		return &chip->cgram[offset];
	if (chip->four_lines) {
		offset %= 0x20;
		return offset < 20 ? &chip->ddram[chip->address / 0x20 * 20 + offset] : NULL;
	}
	if (!chip->two_lines)
		return chip->address < 80 ? &chip->ddram[chip->address] : NULL;
	return offset < 40 ? &chip->ddram[offset + (chip->address & 0x40 ? 40 : 0)] : NULL;
}

static void load_read_latch(struct sim_hd44780 *chip)
{
	const __u8 *byte = addressed(chip);

	chip->read_latch = byte ? *byte : 0xff;
}

static void move_address(struct sim_hd44780 *chip, bool up)
{
	int last = chip->two_lines ? 0x67 : 0x4f;

	if (chip->in_cgram)
		chip->address = (chip->address + (up ? 1 : -1)) & 0x3f;
	else if (chip->four_lines)
		chip->address = (chip->address + (up ? 1 : -1)) & 0x7f;
	else if (chip->address == (up ? last : 0))
		chip->address = up ? 0 : last;
	else if (chip->two_lines && chip->address == (up ? 0x27 : 0x40))
		chip->address = up ? 0x40 : 0x27;
	else
		chip->address = (chip->address + (up ? 1 : -1)) & 0x7f;
}

static void shift_display(struct sim *sim, struct sim_hd44780 *chip, bool left)
{
	chip->shift = (chip->shift + (left ? 1 : 79)) % 80;
	sim->counts.changes++;
}

static void return_home(struct sim *sim, struct sim_hd44780 *chip)
{
	sim->counts.changes += chip->shift != 0;
	chip->shift = 0;
	chip->address = 0;
	chip->in_cgram = false;
}

static void function_set(struct sim *sim, struct sim_hd44780 *chip, __s64 now, __u8 byte)
{
	static const __s64 wake_up_times[] = { 4100 * US, 100 * US };

	chip->eight_bit = byte & 0x10;
	chip->two_lines = byte & 0x08;
	chip->tall_font = byte & 0x04 && sim->model.chip != SIM_KS0073;
	if (chip->eight_bit && chip->wake_ups < 2 && sim->model.chip != SIM_WS0010) {
		chip->ready = now + wake_up_times[chip->wake_ups++];
		chip->flag_falls = chip->ready;
	}
}

static void display_control(struct sim *sim, struct sim_hd44780 *chip, __s64 now, __u8 byte)
{
	bool on = byte & 0x04;

	sim->counts.changes += chip->display != on;
	if (chip->display && !on)
		chip->went_dark = now;
	if (!chip->display && on && now - chip->went_dark > sim->counts.longest_dark)
		sim->counts.longest_dark = now - chip->went_dark;
	chip->display = on;
	chip->underline = byte & 0x02;
	chip->blink = byte & 0x01;
}

static unsigned int instruction_time(const struct sim *sim, __u8 byte)
{
	if (sim->model.chip == SIM_WS0010)
		return byte == 0x01 ? T_WS0010_CLEAR : T_INSTRUCTION;
	return byte && byte < 0x04 ? T_CLEAR : T_INSTRUCTION;
}

static void instruction(struct sim *sim, struct sim_hd44780 *chip, __s64 now, __u8 byte)
{
	execute_for(sim, chip, now, instruction_time(sim, byte));
	if ((byte & 0xf0) != 0x30)
		chip->wake_ups = 2;
	if (sim->model.chip == SIM_WS0010 && sim_ws0010_instruction(sim, chip, now, byte))
		return;
	if (sim->model.chip == SIM_KS0073 && sim_ks0073_instruction(sim, chip, byte))
		return;
	if (sim->model.chip == SIM_ST7032 && sim_st7032_instruction(sim, chip, now, byte))
		return;

	if (byte & 0xc0) {
		chip->in_cgram = !(byte & 0x80);
		chip->address = byte & (chip->in_cgram ? 0x3f : 0x7f);
		load_read_latch(chip);
	} else if (byte & 0x20) {
		function_set(sim, chip, now, byte);
	} else if ((byte & 0x18) == 0x18) {
		shift_display(sim, chip, !(byte & 0x04));
	} else if (byte & 0x10) {
		move_address(chip, byte & 0x04);
		load_read_latch(chip);
	} else if (byte & 0x08) {
		display_control(sim, chip, now, byte);
	} else if (byte & 0x04) {
		chip->increment = byte & 0x02;
		chip->shift_on_write = byte & 0x01;
	} else if (byte & 0x02) {
		return_home(sim, chip);
	} else if (byte) {
		memset(chip->ddram, ' ', sizeof(chip->ddram));
		return_home(sim, chip);
		chip->increment = true;
		sim->counts.clears++;
		sim->counts.changes++;
	}
}

static void write_data(struct sim *sim, struct sim_hd44780 *chip, __s64 now, __u8 byte)
{
	__u8 *target = addressed(chip);

	sim_require(sim, SIM_BAD_ADDRESS, target);
	/* The graphic RAM and the icons' are not modelled. */
	if (target && *target != byte && !chip->graphic_mode && !chip->st7032.at_icons &&
	    !(chip->extended && sim->model.chip == SIM_KS0073)) {
		if (chip->in_cgram && memchr(chip->ddram, chip->address / 8, sizeof(chip->ddram)))
			sim->counts.redefined_on_show++;
		*target = byte;
		sim->counts.changes++;
	}
	/* Writes pass through the latch too, so a read needs a fresh address. */
	chip->read_latch = byte;
	move_address(chip, chip->increment);
	if (chip->shift_on_write && !chip->in_cgram)
		shift_display(sim, chip, chip->increment);
	sim->counts.data_bytes++;
	execute_for(sim, chip, now, T_DATA);
}

void sim_hd44780_write(struct sim *sim, struct sim_hd44780 *chip, __s64 now, bool rs, __u8 byte)
{
	sim->counts.bytes++;
	if (rs)
		write_data(sim, chip, now, byte);
	else
		instruction(sim, chip, now, byte);
	chip->written = now;
}

/* One strobe has ended: half a byte or a whole one, in either direction. */
static void transfer(struct sim *sim, struct sim_hd44780 *chip, __s64 now, __u32 levels)
{
	bool rs = levels & SIM_PIN(SIM_RS);
	__u8 data = levels & SIM_DATA_PINS;

	if (sim->model.chip == SIM_WS0010 && sim_ws0010_nibble(sim, chip, levels))
		return;
	if (!chip->eight_bit) {
		chip->second_nibble = !chip->second_nibble;
		if (chip->second_nibble) {
			chip->first_nibble = data & 0xf0;
			chip->first_rs = rs;
			return;
		}
		data = chip->first_nibble | data >> 4;
		rs = chip->first_rs;
	}

	if (sim_high(sim, SIM_RW)) {
		sim->counts.reads++;
		if (rs) {
			move_address(chip, chip->increment);
			load_read_latch(chip);
			execute_for(sim, chip, now, T_DATA);
		}
		return;
	}

	sim_hd44780_write(sim, chip, now, rs, data);
}

static void strobe_rises(struct sim *sim, struct sim_hd44780 *chip, __s64 now)
{
	bool status_read = sim_high(sim, SIM_RW) && !sim_high(sim, SIM_RS);
	bool awake = now - sim->powered >=
		     (sim->model.chip == SIM_WS0010 ? T_WS0010_POWER_UP : T_POWER_UP);
	bool idle = status_read || now >= chip->ready;
	__u8 byte = chip->read_latch;

	sim_require(sim, SIM_CYCLE, now - chip->rose >= T_CYCLE);
	sim_require(sim, SIM_ADDRESS_SETUP, now - sim_last_change(sim, ADDRESS_PINS) >= T_RS_SETUP);
	sim_require(sim, SIM_POWER_UP, awake);
	sim_require(sim, SIM_BUSY, idle);
	sim_count_strobe(sim, now);
	chip->rose = now;
	chip->ignoring = !awake || !idle;

	if (status_read) {
		if (sim->model.chip == SIM_ST7066U)
			sim_require(sim, SIM_EARLY_POLL, now - chip->written >= T_ST7066U_POLL);
		byte = chip->address;
		if (sim->faults.busy_flag ? sim->faults.busy_flag == SIM_FLAG_STUCK_HIGH :
					    now < chip->flag_falls)
			byte |= 0x80;
	}
	chip->driving = sim_high(sim, SIM_RW);
	chip->output = chip->second_nibble ? byte << 4 : byte;
}

static void strobe_falls(struct sim *sim, struct sim_hd44780 *chip, __s64 now)
{
	__u32 levels;

	sim_require(sim, SIM_STROBE_HIGH, now - chip->rose >= T_E_HIGH);
	if (!sim_high(sim, SIM_RW))
		sim_require(sim, SIM_DATA_SETUP,
			    now - sim_last_change(sim, SIM_DATA_PINS) >= T_DATA_SETUP);
	sim_count_strobe(sim, now);
	chip->fell = now;
	chip->driving = false;
	for (int times = sim_latch(sim, &levels); times && !chip->ignoring; times--)
		transfer(sim, chip, now, levels);
}

void sim_hd44780_edges(struct sim *sim, __s64 now, __u32 edges)
{
	for (int i = 0; i < chip_count(sim); i++) {
		struct sim_hd44780 *chip = &sim->hd44780[i];
		bool strobe = sim_high(sim, SIM_E + i);

		if (edges & SIM_PIN(SIM_E + i)) {
			if (strobe)
				strobe_rises(sim, chip, now);
			else
				strobe_falls(sim, chip, now);
		}
		if (edges & ADDRESS_PINS)
			sim_require(sim, SIM_ADDRESS_HOLD,
				    !strobe && now - chip->fell >= T_RS_HOLD);
		if (edges & SIM_DATA_PINS)
			sim_require(sim, SIM_DATA_HOLD, now - chip->fell >= T_DATA_HOLD);
		if (chip->driving)
			sim_require(sim, SIM_BUS_CONFLICT, !(sim->driven & SIM_DATA_PINS) &&
				    !sim->hd44780[!i].driving);
	}
}

bool sim_hd44780_output(struct sim *sim, __s64 now, __u8 *data)
{
	for (int i = 0; i < chip_count(sim); i++) {
		const struct sim_hd44780 *chip = &sim->hd44780[i];

		if (chip->driving) {
			sim_require(sim, SIM_READ_DELAY, now - chip->rose >= T_READ_DELAY);
			*data = chip->output;
			return true;
		}
	}
	return false;
}
