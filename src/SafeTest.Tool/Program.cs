using SafeTest.Tool;

if (args is [] || args.Any(argument => argument is "--help" or "-h" or "-?"))
{
    Console.WriteLine(ReportArguments.Usage);
    return 0;
}

try
{
    await ReportCommand.RunAsync(ReportArguments.Parse(args));
    return 0;
}
catch (UsageException exception)
{
    Console.Error.WriteLine(exception.Message);
    return 1;
}

// ASP.NET Core's generator makes this class public unless it is declared.
internal sealed partial class Program;
