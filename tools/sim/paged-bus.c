// SPDX-License-Identifier: GPL-2.0-only
/* The reset pin and the three buses of the ST7565R's family and of the OLED chips. */
#include "chip.h"

/* A module with no reset line has a resistor and a capacitor in its place. */
#define T_SELF_RESET	(100 * MS)

/*
 * The limits of each chip. The ST7565R's are for 2.7 V, and equal the ST7567A's for 2.8 V. Where
 * the 6800 and 8080 buses differ, the table has the stricter limit. The first reset pulse after
 * power-on must last @first_pulse, and must not end within @first_reset of power-on.
 */
static const struct limits {
	int cycle, strobe_low, strobe_high, address_setup, data_setup, data_hold, access;
	int serial_cycle, serial_phase, serial_setup, serial_hold, a0_setup, a0_hold;
	int select_setup, select_hold;
	int reset_pulse, reset_recovery, first_pulse, first_reset;
} all_limits[] = {
	[SIM_ST7565R ... SIM_ST7567A] = {
		400, 220, 180, 0, 40, 20, 140,	100, 50, 30, 20, 30, 20,	30, 60,
		1 * US, 5 * US, 1 * MS + 1, 0 },
	[SIM_UC1701 ... SIM_UC1701X] = {
		400, 220, 180, 0, 60, 20, 140,	30, 15, 12, 0, 12, 0,		5, 5,
		3 * US, 6 * MS, 1 * MS + 1, 0 },
	[SIM_SSD1306] = {
		300, 60, 60, 10, 40, 7, 140,	100, 20, 15, 15, 15, 15,	20, 10,
		3 * US, 0, 3 * US, 0 },
	[SIM_SSD1309] = {
		300, 80, 80, 20, 40, 20, 140,	100, 50, 15, 15, 15, 15,	20, 50,
		3 * US, 0, 3 * US, 0 },
	[SIM_SSD1315] = {
		300, 60, 60, 10, 40, 20, 180,	100, 30, 15, 25, 15, 15,	20, 20,
		3 * US, 0, 3 * US, 20 * MS },
	[SIM_SH1106] = {
		300, 100, 100, 0, 40, 15, 140,	250, 100, 100, 100, 150, 150,	120, 60,
		10 * US, 2 * US, 10 * US, 0 },
};

static const struct limits *limits(const struct sim *sim)
{
	return &all_limits[sim->model.chip];
}

void sim_paged_write(struct sim *sim, __s64 now, bool a0, __u8 byte)
{
	(sim_is_oled(sim) ? sim_oled_write : sim_st7565r_write)(sim, now, a0, byte);
}

static void reset_edge(struct sim *sim, __s64 now)
{
	const struct limits *least = limits(sim);
	struct sim_strobes *chip = &sim->bus;
	__s64 since = chip->reset_began > sim->powered ? chip->reset_began : sim->powered;

	(sim_is_oled(sim) ? sim_oled_reset : sim_st7565r_reset)(sim);
	chip->bits = 0;
	if (!sim_high(sim, SIM_RES)) {
		chip->reset_began = now;
		sim->counts.clears++;
		sim->counts.changes++;
		return;
	}
	sim_require(sim, SIM_RESET,
		    now - since >= (chip->needs_reset ? least->first_pulse : least->reset_pulse));
	sim_require(sim, SIM_POWER_UP, now - sim->powered >= least->first_reset);
	chip->needs_reset = false;
	chip->reset_ended = now;
	sim->st7565r.in_set_up = true;
}

/*
 * Whether the chip can take a strobe or a byte that has just arrived. Only OLEDs and I2C modules
 * reset themselves.
 */
bool sim_paged_is_awake(struct sim *sim, __s64 now)
{
	struct sim_strobes *chip = &sim->bus;

	if (chip->needs_reset && !(sim->driven & SIM_PIN(SIM_RES)) &&
	    (sim_is_oled(sim) || sim_has_i2c(sim))) {
		chip->needs_reset = now - sim->powered < T_SELF_RESET;
		sim_require(sim, SIM_POWER_UP, !chip->needs_reset);
		return !chip->needs_reset;
	}
	sim_require(sim, SIM_RESET, !chip->needs_reset);
	sim_require(sim, SIM_RESET, now - chip->reset_ended >= limits(sim)->reset_recovery);
	return true;
}

static void begin_strobe(struct sim *sim, __s64 now, int cycle, enum sim_limit rest_limit, int rest)
{
	struct sim_strobes *chip = &sim->bus;

	sim_require(sim, SIM_CYCLE, now - chip->strobe_began >= cycle);
	sim_require(sim, rest_limit, now - chip->strobe_ended >= rest);
	sim_paged_is_awake(sim, now);
	sim_count_strobe(sim, now);
	chip->strobe_began = now;
	chip->strobing = true;
}

/* The 6800 bus strobes E high; the 8080 bus strobes /WR or /RD low. */
static void parallel_edges(struct sim *sim, __s64 now, __u32 edges, bool selected)
{
	struct sim_strobes *chip = &sim->bus;
	const struct limits *least = limits(sim);
	bool is_6800 = sim->model.bus == SIM_6800, a0 = sim_high(sim, SIM_A0);
	bool reading = is_6800 ? sim_high(sim, SIM_RW) : !sim_high(sim, SIM_RD);
	bool strobe = is_6800 ? sim_high(sim, SIM_E) : reading || !sim_high(sim, SIM_WR);
	__u32 address = SIM_PIN(SIM_A0) | (is_6800 ? SIM_PIN(SIM_RW) : 0), levels;

	if (edges & address)
		sim_require(sim, SIM_ADDRESS_HOLD, !chip->strobing);
	if (edges & SIM_DATA_PINS)
		sim_require(sim, SIM_DATA_HOLD, now - chip->strobe_ended >= least->data_hold);

	if (selected && strobe && !chip->strobing) {
		begin_strobe(sim, now, least->cycle, is_6800 ? SIM_STROBE_LOW : SIM_STROBE_HIGH,
			     is_6800 ? least->strobe_low : least->strobe_high);
		sim_require(sim, SIM_ADDRESS_SETUP,
			    now - sim_last_change(sim, address) >= least->address_setup);
		chip->driving = reading;
		if (reading)
			chip->output = sim_is_oled(sim) ? sim_oled_read(sim, a0) :
							  sim_st7565r_read(sim, a0);
	} else if (!(selected && strobe) && chip->strobing) {
		sim_require(sim, is_6800 ? SIM_STROBE_HIGH : SIM_STROBE_LOW,
			    now - chip->strobe_began >=
			    (is_6800 ? least->strobe_high : least->strobe_low));
		if (!chip->driving) {
			__s64 setup = now - sim_last_change(sim, SIM_DATA_PINS);

			sim_require(sim, SIM_DATA_SETUP, setup >= least->data_setup);
			for (int times = sim_latch(sim, &levels); times; times--)
				sim_paged_write(sim, now, levels & SIM_PIN(SIM_A0), levels);
		}
		sim_count_strobe(sim, now);
		chip->strobe_ended = now;
		chip->strobing = false;
		chip->driving = false;
	}
	if (chip->driving)
		sim_require(sim, SIM_BUS_CONFLICT, !(sim->driven & SIM_DATA_PINS));
}

static void clock_in_bit(struct sim *sim, __s64 now)
{
	struct sim_strobes *chip = &sim->bus;
	__u32 levels;

	for (int times = sim_latch(sim, &levels); times; times--) {
		chip->shifted = chip->shifted << 1 | !!(levels & SIM_PIN(SIM_SI));
		chip->bits = (chip->bits + 1) % 8;
		if (!chip->bits)
			sim_paged_write(sim, now, levels & SIM_PIN(SIM_A0), chip->shifted);
	}
}

static void serial_edges(struct sim *sim, __s64 now, __u32 edges, bool selected)
{
	struct sim_strobes *chip = &sim->bus;
	const struct limits *least = limits(sim);
	__s64 since_rise = now - chip->strobe_began;

	if (edges & SIM_PIN(SIM_SI))
		sim_require(sim, SIM_DATA_HOLD, since_rise >= least->serial_hold);
	if (edges & SIM_PIN(SIM_A0))
		sim_require(sim, SIM_ADDRESS_HOLD, since_rise >= least->a0_hold);
	if (edges & SIM_PIN(SIM_CS))
		sim_require(sim, SIM_SELECT_HOLD, since_rise >= least->select_hold);
	if (!selected)
		chip->bits = 0;
	if (!selected || !(edges & SIM_PIN(SIM_SCL)))
		return;

	if (!sim_high(sim, SIM_SCL)) {
		sim_require(sim, SIM_STROBE_HIGH, since_rise >= least->serial_phase);
		chip->strobe_ended = now;
		return;
	}
	begin_strobe(sim, now, least->serial_cycle, SIM_STROBE_LOW, least->serial_phase);
	sim_require(sim, SIM_DATA_SETUP, now - sim->changed[SIM_SI] >= least->serial_setup);
	sim_require(sim, SIM_ADDRESS_SETUP, now - sim->changed[SIM_A0] >= least->a0_setup);
	sim_require(sim, SIM_SELECT_SETUP, now - sim->changed[SIM_CS] >= least->select_setup);
	clock_in_bit(sim, now);
}

void sim_paged_edges(struct sim *sim, __s64 now, __u32 edges)
{
	bool selected = !sim_high(sim, SIM_CS) && sim_high(sim, SIM_RES);

	if (edges & SIM_PIN(SIM_RES))
		reset_edge(sim, now);
	if (sim->model.bus == SIM_SPI)
		serial_edges(sim, now, edges, selected);
	else if (sim->model.bus != SIM_I2C)
		parallel_edges(sim, now, edges, selected);
}

bool sim_paged_output(struct sim *sim, __s64 now, __u8 *data)
{
	const struct sim_strobes *chip = &sim->bus;

	if (!chip->driving)
		return false;
	sim_require(sim, SIM_READ_DELAY, now - chip->strobe_began >= limits(sim)->access);
	*data = chip->output;
	return true;
}
