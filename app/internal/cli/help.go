package cli

import (
	"fmt"
	"strings"
	"text/tabwriter"

	"eisaku/resources"
)

func asksForHelp(arg string) bool { return arg == "help" || arg == "--help" || arg == "-h" }

func asksForVersion(arg string) bool { return arg == "version" || arg == "--version" }

func printVersion(call *invocation) { fmt.Fprintln(call.out, "Eisaku "+resources.Version) }

func printCommands(call *invocation) {
	fmt.Fprint(call.out, call.lang.Say("使い方: eisaku コマンド [オプション]\n\n", "Usage: eisaku COMMAND [OPTION…]\n\n"))
	var rows [][2]string
	for _, cmd := range commands() {
		rows = append(rows, [2]string{cmd.name + " " + cmd.operands, cmd.summary.In(call.lang)})
	}
	printColumns(call, rows)
	fmt.Fprint(call.out, call.lang.Say(
		"\n詳しくは eisaku コマンド --help を実行してください。FILE を省くか - を指定すると標準入力を読みます。\n",
		"\nRun `eisaku COMMAND --help` for its options. No FILE, or -, means standard input.\n"))
}

func printCommand(call *invocation, cmd command, options *optionSet) {
	fmt.Fprintf(call.out, "%s eisaku %s %s\n%s\n\n", call.lang.Say("使い方:", "Usage:"), cmd.name, cmd.operands, cmd.summary.In(call.lang))
	var rows [][2]string
	for _, o := range options.all {
		rows = append(rows, [2]string{strings.TrimSpace(o.spelling() + " " + o.operand), o.help.In(call.lang)})
	}
	printColumns(call, rows)
}

func printColumns(call *invocation, rows [][2]string) {
	table := tabwriter.NewWriter(call.out, 0, 0, 2, ' ', 0)
	for _, row := range rows {
		fmt.Fprintf(table, "  %s\t%s\n", row[0], row[1])
	}
	_ = table.Flush() // call.out keeps a write error until Run flushes it
}
