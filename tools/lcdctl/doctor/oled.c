// SPDX-License-Identifier: GPL-2.0-only
/*
 * lcdctl doctor: whether an OLED on I2C is an SH1106 or one of the SSD chips. Their status bytes
 * do not tell, but only an SH1106 gives back what is written to its RAM.
 */
#include <fcntl.h>
#include <linux/i2c-dev.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "checks.h"
#include "core/chip/pages.h"
#include "target/i2c.h"

#define CONTROL_COMMANDS	0x00
#define CONTROL_DATA		0x40
#define CONTROL_ONE_DATA	0xc0

/* Text leaves this column blank on either chip. */
#define SPARE_COLUMN		127
#define REPAIR_WAIT_US		(50 * G_TIME_SPAN_MILLISECOND)

static int seek(int fd)
{
	static const u8 commands[] = {
		PAGES_PAGE, PAGES_COLUMN_HIGH | SPARE_COLUMN >> 4, SPARE_COLUMN & 0xf,
	};
	int error = 0;

	for (size_t i = 0; i < sizeof(commands) && !error; i++)
		error = i2c_send(fd, (u8[]){ CONTROL_COMMANDS, commands[i] }, 2);
	return error;
}

static int poke(int fd, u8 value)
{
	return seek(fd) ?: i2c_send(fd, (u8[]){ CONTROL_DATA, value }, 2);
}

/* Returns the byte or a negative errno. The chip sends a dummy byte first. */
static int peek(int fd)
{
	int word = seek(fd) ?: i2c_read_word(fd, CONTROL_ONE_DATA);

	return word < 0 ? word : word >> 8;
}

/* Returns 1 if the chip returns what is written, 0 if not, or a negative errno. */
static int gives_ram_back(int fd)
{
	static const u8 values[] = { 0x5a, 0xa5 };
	int before = peek(fd), matches = 0, seen = before;

	for (size_t i = 0; i < sizeof(values) && seen >= 0; i++) {
		seen = poke(fd, values[i]) ?: peek(fd);
		matches += seen == values[i];
	}
	if (before >= 0)
		poke(fd, matches == sizeof(values) ? before : 0);
	return seen < 0 ? seen : matches == sizeof(values);
}

/* @fd is set to the panel's address. */
void check_oled(int fd, const struct lcd_panel *module)
{
	bool named_sh1106 = module->chip == &lcd_sh1106;
	int is_sh1106 = gives_ram_back(fd);

	if (is_sh1106 < 0)
		puts("Note: cannot read the OLED's chip. Run 'lcdctl test frame' to identify it.");
	else if (is_sh1106 && !named_sh1106)
		problem("Name it sh1106.", "The OLED is set up as %s, but an SH1106 answers.",
			module->name);
	else if (!is_sh1106 && named_sh1106)
		problem("Name it ssd1306.", "The OLED is set up as %s, but no SH1106 answers.",
			module->name);
	else
		printf("The OLED's chip answers as %s does.\n",
		       is_sh1106 ? "an SH1106" : "an SSD1306, SSD1309 or SSD1315");
}

/* The test has moved the chip's RAM address, so make the driver run a self-repair now. */
static void have_it_repaired(int period_fd, const char *period)
{
	if (pwrite(period_fd, "1", 1, 0) > 0)
		g_usleep(REPAIR_WAIT_US);
	if (pwrite(period_fd, period, strlen(period), 0) < 0)
		warn("cannot put refresh_ms back to %s: %s", period, strerror(errno));
}

/* Call this for any of the driver's panels that answers; it skips all but OLEDs. */
void check_bound_oled(const char *attributes)
{
	g_autofree char *compatible = read_text_of(attributes, "panel");
	g_autofree char *period = read_text_of(attributes, "refresh_ms");
	g_autofree char *period_path = g_build_filename(attributes, "refresh_ms", NULL);
	const struct lcd_panel *module = find_compatible(compatible);
	unsigned int bus, address;
	struct i2c_fault fault;
	int fd, period_fd;

	if (!module || !module->glass.glows || !period)
		return;
	if (!find_client(attributes, &bus, &address)) {
		puts("Note: doctor can identify an OLED's chip only on I2C. To identify this one,\n"
		     "  run 'lcdctl test frame'.");
		return;
	}
	fd = i2c_open_bus(bus, &fault);
	period_fd = open(period_path, O_WRONLY | O_CLOEXEC);
	if (fd < 0 || period_fd < 0 || ioctl(fd, I2C_SLAVE_FORCE, address)) {
		puts("Note: to tell an SSD1306 from an SH1106, run 'sudo modprobe i2c-dev' and\n"
		     "  then 'sudo lcdctl doctor'.");
	} else {
		check_oled(fd, module);
		have_it_repaired(period_fd, period);
	}
	close(period_fd);
	close(fd);
}
