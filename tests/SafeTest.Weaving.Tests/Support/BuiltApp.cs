using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Emit;
using SafeTest.Build;
using SafeTest.Build.Weaving;

namespace SafeTest.Weaving.Tests.Support;

/// <summary>One source file, compiled into a temporary folder.</summary>
internal sealed class BuiltApp : IDisposable
{
    private readonly DirectoryInfo folder = Directory.CreateTempSubdirectory("safetest é ");

    public BuiltApp(string source, BuildOptions? options = null)
    {
        options ??= new();
        AssemblyPath = Path.Combine(folder.FullName, options.Name + ".dll");
        SourcePath = options.SourcePath ?? Path.Combine(folder.FullName, "Source.cs");
        File.WriteAllText(Path.Combine(folder.FullName, "Source.cs"), source);

        var compilation = Sources.App(source, options.Name, SourcePath, options.IsProduction ? CSharpParseOptions.Default : null).AddSyntaxTrees(options.OtherFiles);
        var settings = compilation.Options.WithOptimizationLevel(options.Optimization);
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

    public IReadOnlyList<BuildProblem> Weave() => Weaver.Weave(AssemblyPath, Sources.AppReferences, KeyFile);

    public BuiltApp Woven()
    {
        Lines.AssertNone(Weave());
        return this;
    }

    public void Dispose() => folder.Delete(recursive: true);
}
