using Mono.Cecil;
using Mono.Cecil.Cil;

namespace SafeTest.Build.Weaving;

/// <summary>An assembly and its symbols, read into memory and written back in the form that they had.</summary>
internal sealed class AssemblyFile : IDisposable
{
    private readonly string path;
    private readonly string symbolsPath;

    public AssemblyFile(string path, IAssemblyResolver resolver)
    {
        this.path = path;
        symbolsPath = Path.ChangeExtension(path, ".pdb");
        Module = ModuleDefinition.ReadModule(path, new ReaderParameters { AssemblyResolver = resolver, InMemory = true });

        // The header decides, since a symbols file may be left from a build with another DebugType.
        var entries = Module.GetDebugHeader().Entries.Select(entry => entry.Directory.Type).ToList();
        if (entries.Contains(ImageDebugType.EmbeddedPortablePdb))
        {
            Module.ReadSymbols(new EmbeddedPortablePdbReaderProvider().GetSymbolReader(Module, path));
        }
        else if (entries.Contains(ImageDebugType.CodeView) && File.Exists(symbolsPath))
        {
            var symbols = new MemoryStream(File.ReadAllBytes(symbolsPath));
            Module.ReadSymbols(new DefaultSymbolReaderProvider().GetSymbolReader(Module, symbols));
        }
    }

    public ModuleDefinition Module { get; }

    public void Save(string? keyFile)
    {
        var parameters = new WriterParameters
        {
            DeterministicMvid = true,
            SymbolWriterProvider = Module.SymbolReader?.GetWriterProvider(),
            StrongNameKeyBlob = keyFile is null ? null : File.ReadAllBytes(keyFile),
        };

        if (Module.SymbolReader is not PortablePdbReader)
        {
            Module.Write(path, parameters);
            return;
        }

        // Given a file, Cecil would record its full path in the assembly, which undoes PathMap.
        using var assembly = new MemoryStream();
        using var symbols = new MemoryStream();
        parameters.SymbolStream = symbols;
        Module.Write(assembly, parameters);
        File.WriteAllBytes(symbolsPath, symbols.ToArray());
        File.WriteAllBytes(path, assembly.ToArray());
    }

    public void Dispose() => Module.Dispose();
}
