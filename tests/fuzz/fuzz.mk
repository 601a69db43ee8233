# SPDX-License-Identifier: GPL-2.0-only
#
# A libFuzzer program for each parser. run.sh knows their seeds.

FUZZERS		:= terminal config pins config-txt dtbo picture glyph psf state
FUZZ_SEEDS	:= $(addprefix build/overlays/,gpiolcd.dtbo gpiolcd-i2c.dtbo)

# The sources of lcdctl and lcd-picture, without main() and die(); and the host's rig
FUZZED		:= $(filter-out %/main.c %/base/error.c,$(sort $(LCDCTL) $(PICTURE))) \
		   tests/fuzz/support.c tests/host/host.c $(addprefix tests/selftests/,rig.c reading.c)

build/fuzz/obj/%.o: %.c | $(GENERATED)
	$(call say,CLANG,$@)
	$(Q)clang $(TEST_CFLAGS) $(HOST_CFLAGS) -DVERSION='"$(VERSION)"' -fsanitize=fuzzer-no-link \
		$$($(PKG_CONFIG) --cflags $(LIBRARIES) $(PIXBUF)) -c $< -o $@

$(FUZZERS:%=build/fuzz/%): build/fuzz/%: build/fuzz/obj/tests/fuzz/%.o \
					 $(FUZZED:%.c=build/fuzz/obj/%.o)
	$(Q)clang $(HOST_CFLAGS) -fsanitize=fuzzer $^ -Wl,--wrap=exit,--wrap=read_file \
		-Wl,--wrap=read_system_file $$($(PKG_CONFIG) --libs $(LIBRARIES) $(PIXBUF)) -o $@
