// SPDX-License-Identifier: GPL-2.0-only
/* An I2C bus through i2c-dev: getting at it, and finding a panel on it. */
#include <fcntl.h>
#include <linux/i2c-dev.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "core/bus/smbus.h"
#include "i2c.h"
#include "target.h"

#define AT_0X20	"\n  A board at 0x20 usually has another pinout, which you must name. With a\n" \
		"  multi-turn trimmer it is mjkdz, and with keys it is plate. Else try adafruit."

#define AT_0X3E	"\n  A device at 0x3e is usually not a backpack, but has I2C built in.\n" \
		"  Name the panel st7032 or aip31068."

#define UNASKED	"This adapter cannot check 0x3e, the address of modules with I2C built in.\n" \
		"  If you have one, give its name, such as grove or st7032. If you have a\n" \
		"  backpack, check its power and its wires: no other usual address answers."

#define SLOWEST_HZ	1000
#define ULTRA_FAST_HZ	5000000

const char i2c_remedy_for_module[] =
	"Check its power and its wires. An OLED is at 0x3c or 0x3d, a character module\n"
	"  with I2C built in at 0x3e, and an ST7567 at 0x3c to 0x3f.\n"
	"  A Pi's pull-up resistors can make an AQM0802 or ST7032 vanish from i2cdetect:\n"
	"  add a bus repeater, or use i2c-gpio on other pins with 10k pull-ups.";

static int fail(struct i2c_fault *fault, const char *remedy, const char *cause)
{
	*fault = (struct i2c_fault) { cause, remedy };
	return -1;
}

static const char *remedy_for_missing(unsigned int bus)
{
	g_autofree char *adapter = g_strdup_printf(I2C_ADAPTER_PATH, bus);

	if (!access(adapter, F_OK) && access("/sys/class/i2c-dev", F_OK))
		return "Run 'sudo modprobe i2c-dev', and add i2c-dev to /etc/modules.";
	if (!access(adapter, F_OK))
		return "The kernel has that bus. If this is a container, give it the device.";
	return "Check the number with 'ls /dev/i2c-*'. A Pi's header is bus 1, and needs\n"
	       "  dtparam=i2c_arm=on in config.txt, a reboot, and 'sudo modprobe i2c-dev'.";
}

/* In bytes; 0 if the adapter cannot send even two at a time */
size_t i2c_longest_message(int fd)
{
	unsigned long functions;

	return ioctl(fd, I2C_FUNCS, &functions) ? 0 : lcd_smbus_longest(functions);
}

/* Returns a descriptor; or -1, and why. */
int i2c_open_bus(unsigned int bus, struct i2c_fault *fault)
{
	g_autofree char *path = g_strdup_printf("/dev/i2c-%u", bus);
	int fd = open(path, O_RDWR | O_CLOEXEC), error = errno;

	if (fd < 0 && error == ENOENT)
		return fail(fault, remedy_for_missing(bus),
			    g_strdup_printf("There is no %s", path));
	if (fd < 0)
		return fail(fault, error == EACCES ?
			    "Join group i2c (sudo adduser $USER i2c) and log in again." :
			    "If this is a service or a container, give it access to the device.",
			    g_strdup_printf("You cannot open %s: %s", path, strerror(error)));
	if (i2c_longest_message(fd))
		return fd;
	close(fd);
	return fail(fault, "Use another bus; 'i2cdetect -l' lists them.",
		    g_strdup_printf("%s cannot write two bytes at a time", path));
}

static int smbus(int fd, u8 direction, u8 command, u32 kind, union i2c_smbus_data *data)
{
	struct i2c_smbus_ioctl_data request = { direction, command, kind, data };

	return ioctl(fd, I2C_SMBUS, &request) ? -errno : 0;
}

/* A message of 1 to 33 bytes */
int i2c_send(int fd, const u8 *bytes, size_t count)
{
	union i2c_smbus_data data;
	int kind = lcd_smbus_frame(bytes, count, &data);

	return smbus(fd, I2C_SMBUS_WRITE, bytes[0], kind, &data);
}

/* Returns the byte or a negative errno. */
int i2c_read_byte(int fd)
{
	union i2c_smbus_data data;

	return smbus(fd, I2C_SMBUS_READ, 0, I2C_SMBUS_BYTE, &data) ?: data.byte;
}

/* Send one byte, and read two. Returns them, the first as the low byte; or a negative errno. */
int i2c_read_word(int fd, u8 command)
{
	union i2c_smbus_data data;

	return smbus(fd, I2C_SMBUS_READ, command, I2C_SMBUS_WORD_DATA, &data) ?: data.word;
}

/*
 * See whether a device answers, without changing its state. A read can hang a module with I2C
 * built in, so such a module gets only its address.
 */
static int knock(int fd, unsigned int address)
{
	if (address == LCD_BUILT_IN_ADDRESS)
		return smbus(fd, I2C_SMBUS_WRITE, 0, I2C_SMBUS_QUICK, NULL);
	return i2c_read_byte(fd);
}

/* i2c-dev lets programs share an address, so lcdctl locks byte number @address of the file. */
static struct flock lock_of(unsigned int address)
{
	return (struct flock) { .l_type = F_WRLCK, .l_start = address, .l_len = 1 };
}

/* Returns what knock() does, or -EBUSY if a driver or another lcdctl holds the address. */
static int knock_if_free(int fd, unsigned int address)
{
	struct flock lock = lock_of(address);

	if (!fcntl(fd, F_OFD_GETLK, &lock) && lock.l_type != F_UNLCK)
		return -EBUSY;
	return ioctl(fd, I2C_SLAVE, address) ? -EBUSY : knock(fd, address);
}

/* Knock at the addresses that a backpack can have, except @silent. */
struct i2c_scan i2c_scan(int fd, unsigned int silent)
{
	static const unsigned int firsts[] = { PCF8574_FIRST, PCF8574A_FIRST };
	struct i2c_scan scan = {};

	for (unsigned int i = 0; i < ARRAY_SIZE(firsts) * PCF8574_ADDRESSES; i++) {
		unsigned int address = firsts[i / PCF8574_ADDRESSES] + i % PCF8574_ADDRESSES;
		int answer = address == silent ? -ENXIO : knock_if_free(fd, address);

		if (answer >= 0)
			scan.answering |= BIT_ULL(address);
		scan.incomplete |= answer == -EOPNOTSUPP;
	}
	return scan;
}

/* The remedy for a backpack that is not at @silent. @option is what precedes an address. */
char *i2c_suggest_address(int fd, unsigned int silent, const char *option)
{
	g_autoptr(GString) choices = g_string_new(NULL);
	struct i2c_scan scan = i2c_scan(fd, silent);

	for (u64 left = scan.answering; left; left &= left - 1)
		g_string_append_printf(choices, "%s%s0x%02x", choices->len ? " or " : "", option,
				       __builtin_ctzll(left));
	if (choices->len)
		return g_strdup_printf("Another device answers. If it is the backpack, use %s.%s%s",
				       choices->str, strstr(choices->str, "0x20") ? AT_0X20 : "",
				       strstr(choices->str, "0x3e") ? AT_0X3E : "");
	if (scan.incomplete)
		return g_strdup(UNASKED);
	return g_strdup("Check its power and its wires. Nothing answers at a backpack's other\n"
			"  addresses either (0x20-0x27 and 0x38-0x3f, skipping any in use).");
}

static int explain_driver(unsigned int bus, unsigned int address, struct i2c_fault *fault)
{
	g_autofree char *path = g_strdup_printf("/sys/bus/i2c/devices/%u-%04x/driver", bus,
						address);
	g_autofree char *link = g_file_read_link(path, NULL);
	/* Behind a multiplexer, the device may be on another branch. */
	const char *driver = link ? strrchr(link, '/') + 1 : "of another bus";

	return fail(fault, strcmp(driver, "gpiolcd") ?
		    "Check the address. If it is right, remove that driver's overlay." :
		    "Leave out --i2c, and lcdctl goes through that driver.",
		    g_strdup_printf("Address 0x%02x of /dev/i2c-%u is held by the driver %s",
				    address, bus, driver));
}

static int claim(int fd, unsigned int bus, unsigned int address, struct i2c_fault *fault)
{
	struct flock lock = lock_of(address);

	if (ioctl(fd, I2C_SLAVE, address))
		return explain_driver(bus, address, fault);
	if (fcntl(fd, F_OFD_SETLK, &lock))
		return fail(fault, "Wait for the other lcdctl to finish, or end it.",
			    g_strdup_printf("Address 0x%02x of /dev/i2c-%u is held by lcdctl",
					    address, bus));
	return 0;
}

/* Returns a descriptor for an address that is ours alone; or -1, and why. */
int i2c_open_address(unsigned int bus, unsigned int address, struct i2c_fault *fault)
{
	int fd = i2c_open_bus(bus, fault);

	if (fd < 0 || !claim(fd, bus, address, fault))
		return fd;
	close(fd);
	return -1;
}

/* Like i2c_open_address(), but also fails if nothing answers at the panel's address. */
int i2c_open_panel(const struct settings *settings, struct i2c_fault *fault)
{
	unsigned int bus = settings->i2c_bus, address = settings->i2c_address;
	g_autofree char *option = g_strdup_printf("--i2c %u:", bus);
	bool built_in = !settings_have_backpack(settings);
	int fd = i2c_open_address(bus, address, fault), answer;

	if (fd < 0)
		return fd;
	/* A control byte by itself does nothing. Some adapters cannot knock without a byte. */
	answer = built_in ? i2c_send(fd, &(u8){ 0 }, 1) : knock(fd, address);
	if (answer >= 0 || answer == -EOPNOTSUPP)
		return fd;
	fail(fault, built_in ? i2c_remedy_for_module : i2c_suggest_address(fd, address, option),
	     g_strdup_printf("Address 0x%02x of /dev/i2c-%u does not answer: %s", address, bus,
			     strerror(-answer)));
	close(fd);
	return -1;
}

/* 0 if the device tree gives no clock. A bus behind a multiplexer has the root adapter's. */
unsigned int i2c_clock_hz(unsigned int bus)
{
	g_autofree char *link = g_strdup_printf("/sys/class/i2c-dev/i2c-%u/device", bus);
	g_autofree char *adapter = realpath(link, NULL);
	g_autofree char *path = NULL;
	g_autofree u32 *hz = NULL;
	size_t size;

	if (!adapter)
		return 0;
	while (g_regex_match_simple("/i2c-\\d+/i2c-\\d+$", adapter, 0, 0))
		*strrchr(adapter, '/') = '\0';
	path = g_build_filename(adapter, "of_node/clock-frequency", NULL);
	hz = (u32 *)read_system_file(path, &size);
	if (!hz || size != sizeof(*hz) || !*hz)
		return 0;
	return CLAMP(GUINT32_FROM_BE(*hz), SLOWEST_HZ, ULTRA_FAST_HZ);
}
