using Graunt.Cli;

using Terminal terminal = Terminal.OfProcess();
return CommandLine.Run(args, terminal);
