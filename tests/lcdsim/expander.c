// SPDX-License-Identifier: GPL-2.0-only
/* A backpack's chip, a PCF8574, an MCP23008 or an MCP23017, a byte at a time. */
#include "module.h"

/* Of each port */
enum { IODIR, IPOL, IOCON = 5, GPPU, INTF, INTCAP, GPIO, OLAT, REGISTERS };

#define IOCON_SEQOP	0x20
#define IOCON_BANK	0x80

static u16 both_ports(const struct lcdsim_backpack *backpack, int index)
{
	return backpack->registers[1][index] << 8 | backpack->registers[0][index];
}

static int pin_count(const struct lcdsim_backpack *backpack)
{
	return backpack->chip == LCDSIM_MCP23017 ? 16 : 8;
}

/* A PCF8574's high pin is only pulled up, so the panel can drive it. */
static void update_pins(struct sim *sim, const struct lcdsim_backpack *backpack, s64 now)
{
	u32 driven = 0, released = 0, levels = 0;

	for (int i = 0; i < pin_count(backpack); i++) {
		u32 pin = backpack->wires[i] < SIM_PINS ? SIM_PIN(backpack->wires[i]) : 0;
		bool high = both_ports(backpack, OLAT) & BIT(i);

		if (backpack->chip == LCDSIM_PCF8574 ? high && pin & SIM_DATA_PINS :
						       both_ports(backpack, IODIR) & BIT(i))
			released |= pin;
		else
			driven |= pin;
		levels |= high ? pin : 0;
	}
	sim_release(sim, now, released);
	sim_drive(sim, now, driven, levels);
}

static bool is_paired(const struct lcdsim_backpack *backpack)
{
	return backpack->chip == LCDSIM_MCP23017 && !(backpack->registers[0][IOCON] & IOCON_BANK);
}

/* Which register the pointer is at, and of which @port; or -1. The pointer then moves on. */
static int take_register(struct lcdsim_backpack *backpack, int *port)
{
	bool paired = is_paired(backpack), stays = backpack->registers[0][IOCON] & IOCON_SEQOP;
	int index = paired ? backpack->pointer / 2 : backpack->pointer % 16;

	*port = paired ? backpack->pointer % 2 : backpack->pointer / 16;
	if (stays)
		backpack->pointer ^= paired;
	else
		backpack->pointer = (backpack->pointer + 1) % (paired ? 2 * REGISTERS : 32);
	return index < REGISTERS && *port < pin_count(backpack) / 8 ? index : -1;
}

/* @first is the first byte after the address. */
void expander_write(struct sim *sim, struct lcdsim_backpack *backpack, s64 now, u8 byte, bool first)
{
	int index = OLAT, port = 0;

	if (backpack->chip != LCDSIM_PCF8574 && first) {
		backpack->pointer = byte;
		return;
	}
	if (backpack->chip != LCDSIM_PCF8574)
		index = take_register(backpack, &port);
	if (index == IOCON)
		backpack->registers[!port][IOCON] = byte;
	if (index >= 0 && index != INTF && index != INTCAP)
		backpack->registers[port][index == GPIO ? OLAT : index] = byte;
	update_pins(sim, backpack, now);
}

/* A key grounds its pin. With no pull-up the pin floats, and here it reads as held. */
static u8 port_levels(struct sim *sim, struct lcdsim_backpack *backpack, s64 now, int port)
{
	const u8 *wires = &backpack->wires[8 * port];
	u32 sensed = memchr(wires, SIM_E, 8) ? sim_sense(sim, now) : sim->levels;
	u8 levels = 0;

	if (memchr(wires, LCDSIM_KEY, 8))
		backpack->held_keys ^= backpack->bouncing_keys;
	for (int i = 0; i < 8; i++) {
		/* The base of the backlight's transistor holds its pin down. */
		if (wires[i] < SIM_RED && sensed & SIM_PIN(wires[i]))
			levels |= BIT(i);
		if (wires[i] == LCDSIM_KEY)
			levels |= BIT(i) & backpack->registers[port][GPPU] & ~backpack->held_keys;
	}
	return levels;
}

u8 expander_read(struct sim *sim, struct lcdsim_backpack *backpack, s64 now)
{
	int port, index;

	if (backpack->chip == LCDSIM_PCF8574)
		return port_levels(sim, backpack, now, 0);
	index = take_register(backpack, &port);
	if (index == GPIO)
		return port_levels(sim, backpack, now, port) ^ backpack->registers[port][IPOL];
	return index < 0 ? 0 : backpack->registers[port][index];
}
