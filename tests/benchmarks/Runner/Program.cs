using System.Runtime.InteropServices;
using Benchmarks;

if (args is ["--help" or "-h"])
{
    Console.WriteLine(Options.Usage);
    return 0;
}

try
{
    var options = Options.Parse(args);
    var targets = new Targets();
    Console.WriteLine($"{RuntimeInformation.OSDescription}, {Environment.ProcessorCount} cores, {RuntimeInformation.FrameworkDescription}, {Places.Browser ?? "Playwright's Chromium"}");
    foreach (var part in options.Parts)
    {
        await (part switch
        {
            Part.Browser => BrowserPart.RunAsync(options, targets),
            Part.Guard => Task.Run(() => GuardPart.Run(options, targets)),
            Part.Build => BuildPart.RunAsync(options, targets),
            Part.Generator => Task.Run(() => GeneratorPart.Run(targets)),
            Part.Screenshots => ScreenshotPart.RunAsync(options, targets),
            _ => EndurancePart.RunAsync(options, targets),
        });
    }

    targets.Print();
    return 0;
}
catch (BenchmarkException exception)
{
    Console.Error.WriteLine(exception.Message);
    return 1;
}
