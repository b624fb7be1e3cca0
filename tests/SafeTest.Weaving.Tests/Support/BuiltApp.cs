using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Emit;
using SafeTest.Build;
using SafeTest.Build.RunEnd;
using SafeTest.Build.Weaving;

namespace SafeTest.Weaving.Tests.Support;

/// <summary>One source file, compiled into a temporary folder.</summary>
internal sealed class BuiltApp : IDisposable
{
    private readonly DirectoryInfo folder = Directory.CreateTempSubdirectory("safetest é ");
    private readonly string[] references;

    public BuiltApp(string source, BuildOptions? options = null)
    {
        options ??= new();
        AssemblyPath = Path.Combine(folder.FullName, options.Name + ".dll");
        SourcePath = options.SourcePath ?? Path.Combine(folder.FullName, "Source.cs");
        File.WriteAllText(Path.Combine(folder.FullName, "Source.cs"), source);
        references = [.. Sources.AppReferences, .. options.References.Select(Sources.PathOf)];

        var parsing = options.IsProduction ? CSharpParseOptions.Default : Sources.Enabled;
        if (options.IsRuntimeAsync)
        {
            parsing = parsing.WithFeatures([new("runtime-async", "on")]);
        }

        var compilation = Sources.App(source, options.Name, SourcePath, parsing)
            .AddSyntaxTrees(options.OtherFiles.Select(file => Sources.Parse(file.ToString(), file.FilePath, parsing)))
            .AddReferences(options.References.Select(Sources.Reference));

        // The helpers that runtime-async code calls are experimental in .NET 10.
        var settings = compilation.Options
            .WithOutputKind(options.Kind)
            .WithOptimizationLevel(options.Optimization)
            .WithSpecificDiagnosticOptions([new("SYSLIB5007", ReportDiagnostic.Suppress)]);
        if (options.Key is not null)
        {
            File.WriteAllBytes(KeyFile = Path.Combine(folder.FullName, "key.snk"), options.Key);
            settings = settings.WithCryptoKeyFile(KeyFile).WithStrongNameProvider(new DesktopStrongNameProvider());
        }

        Compilation = compilation.WithOptions(settings);
        using var assembly = File.Create(AssemblyPath);
        using var symbols = options.Symbols == DebugInformationFormat.PortablePdb ? File.Create(SymbolsPath) : null;
        var emit = new EmitOptions(debugInformationFormat: options.Symbols ?? DebugInformationFormat.PortablePdb, pdbFilePath: options.Name + ".pdb");
        Compilation.Emit(assembly, symbols, options: emit).Diagnostics.AssertNoErrors();
    }

    public CSharpCompilation Compilation { get; }

    public string AssemblyPath { get; }

    public string SymbolsPath => Path.ChangeExtension(AssemblyPath, ".pdb");

    public string SourcePath { get; }

    public byte[] Image => File.ReadAllBytes(AssemblyPath);

    public byte[]? Symbols => File.Exists(SymbolsPath) ? File.ReadAllBytes(SymbolsPath) : null;

    public MetadataReference Reference => MetadataReference.CreateFromImage(Image);

    private string? KeyFile { get; }

    public IReadOnlyList<BuildProblem> Weave() => Weaver.Weave(AssemblyPath, references, KeyFile);

    public IReadOnlyList<BuildProblem> WeaveAsTests() => TestWeaver.Weave(AssemblyPath, references, KeyFile);

    public BuiltApp Woven()
    {
        Lines.AssertNone(Weave());
        return this;
    }

    public void Dispose() => folder.Delete(recursive: true);
}
