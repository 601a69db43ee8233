// SPDX-License-Identifier: GPL-2.0-only
/*
 * The ST7920's reset pin and its buses, with their limits at 2.7 V. On the real chip the serial
 * bus takes the pins E, R/W and RS; here it has the simulator's serial pins. Reading is left out.
 */
#include "chip.h"

#define T_POWER_UP	(40 * MS)
#define T_RESET		(10 * US)

#define T_CYCLE		1800
#define T_E_HIGH	160
#define T_RS_SETUP	10
#define T_DATA_SETUP	40
#define T_HOLD		20

#define T_CLOCK_CYCLE	600
#define T_CLOCK_PHASE	300
#define T_BIT		40	/* set-up and hold */
#define T_SELECT	60	/* set-up and hold */

#define EIGHT_BITS	0x10
#define SYNC_ONES	5
#define HEAD_BITS	3	/* after the ones: R/W, RS and a zero */

/* The chip has no buffer, so a byte that comes too soon is lost. */
static bool is_ready(struct sim *sim, __s64 now)
{
	bool awake = now - sim->powered >= T_POWER_UP;

	sim_require(sim, SIM_POWER_UP, awake);
	sim_require(sim, SIM_BUSY, now >= sim->st7920.ready);
	sim_count_strobe(sim, now);
	return awake && now >= sim->st7920.ready;
}

static void take_strobe(struct sim *sim, __s64 now, __u32 levels)
{
	struct sim_st7920 *chip = &sim->st7920;
	bool rs = levels & SIM_PIN(SIM_RS);

	if (chip->function & EIGHT_BITS) {
		sim_st7920_write(sim, now, rs, levels);
		return;
	}
	chip->second_nibble = !chip->second_nibble;
	if (chip->second_nibble)
		chip->first_nibble = levels & 0xf0;
	else
		sim_st7920_write(sim, now, rs, chip->first_nibble | (levels & 0xf0) >> 4);
}

static void parallel_edges(struct sim *sim, __s64 now, __u32 edges)
{
	struct sim_strobes *bus = &sim->bus;
	__u32 address = SIM_PIN(SIM_RS) | SIM_PIN(SIM_RW), levels;

	if (edges & address)
		sim_require(sim, SIM_ADDRESS_HOLD,
			    !bus->strobing && now - bus->strobe_ended >= T_HOLD);
	if (edges & SIM_DATA_PINS)
		sim_require(sim, SIM_DATA_HOLD, now - bus->strobe_ended >= T_HOLD);
	if (!(edges & SIM_PIN(SIM_E)))
		return;

	bus->strobing = sim_high(sim, SIM_E);
	if (bus->strobing) {
		sim_require(sim, SIM_CYCLE, now - bus->strobe_began >= T_CYCLE);
		sim_require(sim, SIM_ADDRESS_SETUP,
			    now - sim_last_change(sim, address) >= T_RS_SETUP);
		sim_require(sim, SIM_BUS_CONFLICT, !sim_high(sim, SIM_RW));
		bus->strobe_began = now;
		return;
	}
	sim_require(sim, SIM_STROBE_HIGH, now - bus->strobe_began >= T_E_HIGH);
	sim_require(sim, SIM_DATA_SETUP, now - sim_last_change(sim, SIM_DATA_PINS) >= T_DATA_SETUP);
	bus->strobe_ended = now;
	if (is_ready(sim, now))
		for (int times = sim_latch(sim, &levels); times; times--)
			take_strobe(sim, now, levels);
}

/* Five ones start a frame, wherever they come. Each byte is then two nibbles, padded with zeros. */
static void take_bit(struct sim *sim, __s64 now, bool bit)
{
	struct sim_st7920 *chip = &sim->st7920;
	__u8 *bits = &sim->bus.bits;

	chip->ones = bit ? chip->ones + 1 : 0;
	chip->shifted = chip->shifted << 1 | bit;
	if (chip->ones == SYNC_ONES) {
		chip->synchronised = true;
		chip->in_head = true;
		*bits = 0;
		return;
	}
	if (!chip->synchronised || ++*bits < (chip->in_head ? HEAD_BITS : 16))
		return;
	*bits = 0;
	if (chip->in_head) {
		chip->in_head = false;
		chip->synchronised = !(chip->shifted & 0x04);
		chip->serial_rs = chip->shifted & 0x02;
		return;
	}
	sim_require(sim, SIM_BAD_COMMAND, !(chip->shifted & 0x0f0f));
	sim_st7920_write(sim, now, chip->serial_rs,
			 (chip->shifted >> 8 & 0xf0) | (chip->shifted >> 4 & 0x0f));
}

/*
 * Chip select is active high. The clock must rest while the chip is deselected, or the chip takes
 * bits that are meant for other devices.
 */
static void serial_edges(struct sim *sim, __s64 now, __u32 edges)
{
	struct sim_strobes *bus = &sim->bus;
	__s64 since_rise = now - bus->strobe_began;
	__u32 levels;

	if (edges & SIM_PIN(SIM_SI))
		sim_require(sim, SIM_DATA_HOLD, since_rise >= T_BIT);
	if (edges & SIM_PIN(SIM_CS) && !sim_high(sim, SIM_CS)) {
		sim_require(sim, SIM_SELECT_HOLD, since_rise >= T_SELECT);
		sim->st7920.synchronised = false;
		sim->st7920.ones = 0;
		bus->bits = 0;
	}
	if (!(edges & SIM_PIN(SIM_SCL)))
		return;
	if (!sim_high(sim, SIM_SCL)) {
		sim_require(sim, SIM_STROBE_HIGH, since_rise >= T_CLOCK_PHASE);
		bus->strobe_ended = now;
		return;
	}
	sim_require(sim, SIM_CYCLE, since_rise >= T_CLOCK_CYCLE);
	sim_require(sim, SIM_STROBE_LOW, now - bus->strobe_ended >= T_CLOCK_PHASE);
	sim_require(sim, SIM_DATA_SETUP, now - sim->changed[SIM_SI] >= T_BIT);
	sim_require(sim, SIM_SELECT_SETUP,
		    sim_high(sim, SIM_CS) && now - sim->changed[SIM_CS] >= T_SELECT);
	bus->strobe_began = now;
	if (sim_high(sim, SIM_CS) && is_ready(sim, now))
		for (int times = sim_latch(sim, &levels); times; times--)
			take_bit(sim, now, levels & SIM_PIN(SIM_SI));
}

void sim_st7920_edges(struct sim *sim, __s64 now, __u32 edges)
{
	if (edges & SIM_PIN(SIM_RES) && sim_high(sim, SIM_RES)) {
		sim_require(sim, SIM_RESET, now - sim->bus.reset_began >= T_RESET);
	} else if (edges & SIM_PIN(SIM_RES)) {
		sim_st7920_reset(sim);
		sim->bus.reset_began = now;
		sim->counts.clears++;
		sim->counts.changes++;
	}
	if (!sim_high(sim, SIM_RES))
		return;
	if (sim->model.bus == SIM_SPI)
		serial_edges(sim, now, edges);
	else
		parallel_edges(sim, now, edges);
}
