# SPDX-License-Identifier: GPL-2.0-only

obj-m += gpiolcd.o

gpiolcd-y := $(addprefix kernel/, chardev.o class.o lines.o probe.o properties.o sysfs.o update.o)
gpiolcd-y += $(addprefix kernel/core/, bus.o controller.o escape.o hd44780.o panel.o screen.o \
	terminal.o utf8.o)
