package cli

import (
	"flag"
	"slices"
	"strconv"
	"strings"

	"eisaku/app/internal/home"
	"eisaku/engine/check"
	"eisaku/resources/wording"
)

// optionSet parses options that stand before or after operands. The flag
// package can do neither that nor errors in Japanese.
type optionSet struct {
	all []option
}

type option struct {
	name    string
	operand string // empty for a switch
	help    wording.Text
	set     func(value string) (ok bool)
}

func (o option) spelling() string {
	if len(o.name) == 1 {
		return "-" + o.name
	}
	return "--" + o.name
}

func newOptionSet() *optionSet {
	options := &optionSet{}
	options.choice("lang", "", []string{"ja", "en"}, "メッセージの言語（既定はシステムの言語）", "language of messages (default: the system's)")
	return options
}

// chosenLang reads --lang ahead of parsing, so that a parse error is worded in it.
func chosenLang(args []string) wording.Lang {
	for _, lang := range []wording.Lang{wording.Japanese, wording.English} {
		for i, arg := range args {
			if arg == "--lang="+string(lang) || i > 0 && args[i-1] == "--lang" && arg == string(lang) {
				return lang
			}
		}
	}
	return home.SystemLang()
}

func (s *optionSet) add(name, operand, ja, en string, set func(string) bool) {
	s.all = append(s.all, option{name, operand, wording.Text{JA: ja, EN: en}, set})
}

// toggle declares a switch that is off unless given.
func (s *optionSet) toggle(name, ja, en string) *bool {
	on := new(bool)
	s.add(name, "", ja, en, func(value string) bool {
		var err error
		*on, err = strconv.ParseBool(value)
		return err == nil
	})
	return on
}

// text declares an option with a free value, shown in help as operand.
func (s *optionSet) text(name, operand, ja, en string) *string {
	text := new(string)
	s.add(name, operand, ja, en, func(value string) bool {
		*text = value
		return true
	})
	return text
}

// choice declares an option whose value is one of choices.
func (s *optionSet) choice(name, initial string, choices []string, ja, en string) *string {
	chosen := &initial
	s.add(name, strings.Join(choices, "|"), ja, en, func(value string) bool {
		*chosen = value
		return slices.Contains(choices, value)
	})
	return chosen
}

// sensitivity declares --sensitivity, whose value is a check.Sensitivity.
func (s *optionSet) sensitivity(ja, en string) *string {
	return s.choice("sensitivity", string(check.Balanced), choiceNames([]check.Sensitivity{check.Careful, check.Balanced, check.Thorough}), ja, en)
}

// paper declares --method, and tells whether the paper's method was asked for.
func (s *optionSet) paper() *bool {
	paper := new(bool)
	s.add("method", "default|paper", "paper で論文どおりの手法を使う", "paper uses the method of the paper as published", func(value string) bool {
		*paper = value == "paper"
		return *paper || value == "default"
	})
	return paper
}

// jsonl declares --jsonl.
func (s *optionSet) jsonl() *bool {
	return s.toggle("jsonl", "1 行 1 件の JSON で入出力する", "read and write one JSON object a line")
}

// parse sets the options found in args and returns the operands.
func (s *optionSet) parse(args []string) ([]string, error) {
	var operands []string
	for len(args) > 0 {
		arg := args[0]
		args = args[1:]
		switch {
		case arg == "--":
			return append(operands, args...), nil
		case arg == "--help" || arg == "-h":
			return nil, flag.ErrHelp
		case arg == "-" || !strings.HasPrefix(arg, "-"):
			operands = append(operands, arg)
		default:
			var err error
			if args, err = s.parseOption(arg, args); err != nil {
				return nil, err
			}
		}
	}
	return operands, nil
}

func (s *optionSet) parseOption(arg string, rest []string) ([]string, error) {
	name, value, hasValue := strings.Cut(strings.TrimLeft(arg, "-"), "=")
	i := slices.IndexFunc(s.all, func(o option) bool { return o.name == name })
	if i < 0 {
		return nil, wording.Errorf(nil, "%s というオプションはありません。--help で一覧を表示します。", "There is no option %s. Add --help for the list.", arg)
	}
	o := s.all[i]
	switch {
	case hasValue:
	case o.operand == "":
		value = "true"
	case len(rest) == 0:
		return nil, wording.Errorf(nil, "%s には値（%s）が必要です。", "%s needs a value (%s).", o.spelling(), o.operand)
	default:
		value, rest = rest[0], rest[1:]
	}
	if !o.set(value) {
		return nil, wording.Errorf(nil, "%[1]s に %[2]q は指定できません。使い方: %[1]s %[3]s", "%[1]s cannot be %[2]q. Use: %[1]s %[3]s", o.spelling(), value, o.operand)
	}
	return rest, nil
}
