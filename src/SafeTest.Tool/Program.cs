using Microsoft.Extensions.Hosting;
using SafeTest.Tool;

if (args is [] || args.Any(argument => argument is "--help" or "-h" or "-?"))
{
    Console.WriteLine(ReportArguments.Usage);
    return 0;
}

try
{
    var arguments = ReportArguments.Parse(args);
    var folder = ReportFinder.Find(arguments.Folder);
    await using var server = await ReportServer.StartAsync(folder, arguments.Port);
    Console.WriteLine($"Serving {folder.Root} at {server.Urls.Single()}/");
    Console.WriteLine("Press Ctrl+C to stop.");
    await server.WaitForShutdownAsync();
    return 0;
}
catch (UsageException exception)
{
    Console.Error.WriteLine(exception.Message);
    return 1;
}

// ASP.NET Core's generator makes this class public unless it is declared.
internal sealed partial class Program;
