// SPDX-License-Identifier: GPL-2.0-only
/*
 * A 4-bit bus behind an I2C expander. The expander sets its pins after each byte
 * of a message, so one message carries many strobes, and the bus's clock times them.
 */
#include "expander.h"

/*
 * An MCP23008's registers. With IOCON_BANK set, each port of an MCP23017 has the same registers,
 * and port B's are PORT_STRIDE further on.
 */
#define IODIR			0x00
#define IPOL			0x01
#define IOCON			0x05
#define  IOCON_SAME_REGISTER	BIT(5)
#define  IOCON_BANK		BIT(7)
#define GPPU			0x06
#define GPIO			0x09
#define PORT_STRIDE		0x10
/* Where an MCP23017 has IOCON while IOCON_BANK is clear, as it is after a reset */
#define PAIRED_IOCON		0x0a

#define PORT_PINS		8

/* A longer wait than this is not worth keeping the bus for. */
#define LONGEST_IDLE_NS		(200 * NSEC_PER_USEC)

/* A mask covers all the expander's pins, and is cut to one port only when it is sent. */
static u16 pin_bit(u32 pin)
{
	return lcd_pin_mask(&pin, 1);
}

static u16 nibble_to_pins(const struct lcd_backpack *backpack, u8 nibble)
{
	u16 pins = 0;

	for (size_t i = 0; i < ARRAY_SIZE(backpack->data); i++)
		pins |= nibble & BIT(i) ? BIT(backpack->data[i]) : 0;
	return pins;
}

/* BIT(i) for each list[i] that is set in @pins */
static u8 gather(u16 pins, const u32 *list, size_t count)
{
	u8 bits = 0;

	for (size_t i = 0; i < count; i++)
		bits |= pins & BIT(list[i]) ? BIT(i) : 0;
	return bits;
}

static bool has_registers(const struct lcd_bus *bus)
{
	return bus->port->backpack->expander != LCD_PCF8574;
}

static bool has_two_ports(const struct lcd_bus *bus)
{
	return lcd_expander_pins(bus->port->backpack) > PORT_PINS;
}

/* The expander's port that the panel's bus is on */
static int main_port(const struct lcd_bus *bus)
{
	return bus->port->backpack->rs / PORT_PINS;
}

static u16 key_pins(const struct lcd_bus *bus)
{
	return lcd_pin_mask(bus->port->backpack->keys, bus->port->backpack->key_count);
}

/* The lights' pins that are high */
static u16 light_levels(const struct lcd_bus *bus)
{
	const struct lcd_backpack *backpack = bus->port->backpack;

	return backpack->light_low ? lcd_pin_mask(backpack->lights, LCD_LIGHTS) & ~bus->lit :
				     bus->lit;
}

static void set_pins(struct lcd_bus *bus, u16 pins)
{
	int port = main_port(bus);

	if (!bus->queued && has_registers(bus))
		lcd_bus_queue(bus, GPIO + port * PORT_STRIDE);
	lcd_bus_queue(bus, (pins | light_levels(bus)) >> port * PORT_PINS);
	bus->levels = pins;
}

static void set_register(struct lcd_bus *bus, u8 address, u8 value)
{
	lcd_bus_flush(bus);
	lcd_bus_queue(bus, address);
	lcd_bus_queue(bus, value);
	lcd_bus_flush(bus);
}

static void set_port(struct lcd_bus *bus, int port, u8 address, u16 pins)
{
	set_register(bus, address + port * PORT_STRIDE, pins >> port * PORT_PINS);
}

/* An MCP expander answers from the register that was last addressed. */
static u8 receive(struct lcd_bus *bus)
{
	int byte;

	lcd_bus_flush(bus);
	byte = bus->error ?: bus->port->stream.receive(bus->port);
	bus->error = min(byte, 0);
	return byte;
}

static u8 get_register(struct lcd_bus *bus, u8 address)
{
	lcd_bus_flush(bus);
	lcd_bus_queue(bus, address);
	return receive(bus);
}

static u16 get_port(struct lcd_bus *bus, int port)
{
	if (!has_registers(bus))
		return receive(bus);
	return get_register(bus, GPIO + port * PORT_STRIDE) << port * PORT_PINS;
}

/* Delay the next strobe until @ns after the last, by bytes that change no pin. */
static void idle_for(struct lcd_bus *bus, u32 ns)
{
	bus->idle_bytes = lcd_i2c_bytes_between(bus->port, ns);
}

/*
 * Turn off address increment, so that a whole message goes to one register. An MCP23017 cannot be
 * asked which register map it is in. The first write is harmless in the paired map, and switches
 * from the banked map to the paired one.
 */
static void set_up_registers(struct lcd_bus *bus)
{
	const struct lcd_backpack *backpack = bus->port->backpack;
	int other = !main_port(bus);

	if (has_two_ports(bus)) {
		set_register(bus, IOCON, 0);
		set_register(bus, PAIRED_IOCON, IOCON_BANK | IOCON_SAME_REGISTER);
		set_port(bus, other, IPOL, 0);
		set_port(bus, other, GPPU, key_pins(bus));
		set_port(bus, other, GPIO, light_levels(bus));
		set_port(bus, other, IODIR, ~lcd_pin_mask(backpack->lights, LCD_LIGHTS));
		set_port(bus, main_port(bus), GPPU, key_pins(bus));
	} else {
		set_register(bus, IOCON, IOCON_SAME_REGISTER);
	}
	set_port(bus, main_port(bus), IPOL, 0);
}

/* A PCF8574 has no direction register: a high pin is only pulled up, so it can be read. */
static void turn_data(struct lcd_bus *bus, bool input)
{
	u16 data = nibble_to_pins(bus->port->backpack, 0xf);

	if (has_registers(bus))
		set_port(bus, main_port(bus), IODIR, key_pins(bus) | (input ? data : 0));
	bus->released = input;
}

/*
 * A PCF8574 wakes with every pin high, and a message may have been cut short. So
 * E may be high, and must fall while the other pins stay as they are.
 */
static void start(struct lcd_bus *bus)
{
	const struct lcd_backpack *backpack = bus->port->backpack;
	u16 data = nibble_to_pins(backpack, 0xf), rw = pin_bit(backpack->rw), pins;

	if (has_registers(bus))
		set_up_registers(bus);
	pins = get_port(bus, main_port(bus)) & (pin_bit(backpack->rs) | rw | data);
	/* While R/W is high the panel drives the data pins, so do not copy their levels. */
	set_pins(bus, pins & rw ? pins | data : pins);
	turn_data(bus, false);
	/* Lowering E may have completed an instruction. */
	idle_for(bus, LONGEST_IDLE_NS);
	bus->writing = true;
}

/* Raise E; return the pins as they must be when it falls. */
static u16 begin_strobe(struct lcd_bus *bus, bool is_read, bool is_data, u8 nibble)
{
	const struct lcd_backpack *backpack = bus->port->backpack;
	u16 rs = pin_bit(backpack->rs), rw = pin_bit(backpack->rw);
	u16 pins = (is_data ? rs : 0) | (is_read ? rw : 0) | nibble_to_pins(backpack, nibble);

	if (!bus->writing)
		start(bus);
	if (bus->released != is_read)
		turn_data(bus, is_read);
	/* RS and R/W must be steady before E rises, but the data only before E falls. */
	if ((pins ^ bus->levels) & (rs | rw) && !bus->idle_bytes)
		bus->idle_bytes = 1;
	for (; bus->idle_bytes; bus->idle_bytes--)
		set_pins(bus, pins);
	set_pins(bus, pins | pin_bit(backpack->enable));
	return pins;
}

static void write_nibble(struct lcd_bus *bus, bool is_data, u8 nibble)
{
	set_pins(bus, begin_strobe(bus, false, is_data, nibble));
}

static u8 read_nibble(struct lcd_bus *bus, bool is_data)
{
	const struct lcd_backpack *backpack = bus->port->backpack;
	u16 pins = begin_strobe(bus, true, is_data, 0xf);
	/* begin_strobe() has just addressed the port's GPIO register. */
	u16 seen = receive(bus) << main_port(bus) * PORT_PINS;

	set_pins(bus, pins);
	return gather(seen, backpack->data, ARRAY_SIZE(backpack->data));
}

static void expander_write(struct lcd_bus *bus, bool is_data, const u8 *bytes, size_t count)
{
	for (; count; count--, bytes++) {
		write_nibble(bus, is_data, *bytes >> 4);
		write_nibble(bus, is_data, *bytes & 0xf);
	}
}

static void expander_write_once(struct lcd_bus *bus, u8 instruction)
{
	write_nibble(bus, false, instruction >> 4);
}

static u8 expander_read(struct lcd_bus *bus, bool is_data)
{
	u8 high = read_nibble(bus, is_data);

	return high << 4 | read_nibble(bus, is_data);
}

static void expander_rest(struct lcd_bus *bus)
{
	if (!bus->writing)
		start(bus);
	lcd_bus_flush(bus);
}

static bool expander_takes_wait(struct lcd_bus *bus, long ns)
{
	if (ns > LONGEST_IDLE_NS)
		return false;
	idle_for(bus, ns);
	return true;
}

const struct lcd_encoding lcd_bus_expander = {
	.carrier = LCD_ON_BACKPACK,
	.write = expander_write,
	.write_once = expander_write_once,
	.read = expander_read,
	.rest = expander_rest,
	.takes_wait = expander_takes_wait,
};

/* The functions below may be called between any two steps of an update. */

/* Any level but 0 is on. After an error, the next update sets the lights. */
void lcd_expander_set_light(struct lcd_bus *bus, const u8 levels[LCD_LIGHTS])
{
	bus->lit = 0;
	for (int light = 0; light < LCD_LIGHTS; light++)
		bus->lit |= levels[light] ? pin_bit(bus->port->backpack->lights[light]) : 0;
	if (bus->writing && has_two_ports(bus))
		set_port(bus, !main_port(bus), GPIO, light_levels(bus));
	if (bus->writing)
		set_pins(bus, bus->levels);
	expander_rest(bus);
}

/* BIT(key) for each key that is held; none after an error */
unsigned int lcd_expander_read_keys(struct lcd_bus *bus)
{
	const struct lcd_backpack *backpack = bus->port->backpack;
	unsigned int held;

	expander_rest(bus);
	held = gather(~get_port(bus, backpack->keys[0] / PORT_PINS), backpack->keys,
		      backpack->key_count);
	/* An MCP23017 that has lost power is in the paired map, where all keys seem held. */
	if (held && get_register(bus, IOCON) != (IOCON_BANK | IOCON_SAME_REGISTER))
		bus->error = bus->error ?: -ENXIO;
	return bus->error ? 0 : held;
}

/* Other software expects an MCP23017's register map as after a reset. The pins do not change. */
void lcd_expander_leave(struct lcd_bus *bus)
{
	if (has_two_ports(bus))
		set_register(bus, IOCON, 0);
	bus->error = -ESHUTDOWN;
}
