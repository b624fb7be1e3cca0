using System.Reflection.Metadata;
using System.Reflection.Metadata.Ecma335;
using System.Reflection.PortableExecutable;
using System.Security.Cryptography;
using System.Text;

namespace SafeTest.Build.Production;

/// <summary>
/// Takes SafeTest's name out of a production build's .pdb file. The compiler writes it in two places: the list of
/// references, and the <c>using</c> directives. Both are overwritten where they stand, so nothing else in the file moves.
/// </summary>
public static class SymbolCleaner
{
    private const int PdbIdSize = 20;

    // After a reference's name and aliases: its flags, time stamp, size and module id.
    private const int ReferenceTailSize = 1 + 4 + 4 + 16;

    private static readonly Guid ReferencesKind = new("7E4D4708-096E-4C5C-AEDA-CB10BA6A740D");

    public static void Clean(string assemblyPath)
    {
        var symbolsPath = Path.ChangeExtension(assemblyPath, ".pdb");
        var assembly = File.ReadAllBytes(assemblyPath);
        using var image = new PEReader(new MemoryStream(assembly));
        var entries = image.ReadDebugDirectory();
        var checksum = entries.FirstOrDefault(entry => entry.Type == DebugDirectoryEntryType.PdbChecksum);

        // The assembly holds a checksum of its symbols, which cannot change under a strong name.
        if (!File.Exists(symbolsPath)
            || checksum.DataSize == 0
            || image.ReadPdbChecksumDebugDirectoryData(checksum).AlgorithmName != "SHA256"
            || entries.Any(entry => entry.Type == DebugDirectoryEntryType.EmbeddedPortablePdb)
            || image.PEHeaders.CorHeader!.Flags.HasFlag(CorFlags.StrongNameSigned))
        {
            return;
        }

        var original = File.ReadAllBytes(symbolsPath);
        var symbols = (byte[])original.Clone();
        using var provider = MetadataReaderProvider.FromPortablePdbStream(new MemoryStream(original));
        var reader = provider.GetMetadataReader();
        DropReference(reader, symbols);
        DropImport(reader, symbols);
        if (symbols.SequenceEqual(original))
        {
            return;
        }

        var hashed = (byte[])symbols.Clone();
        Array.Clear(hashed, reader.DebugMetadataHeader!.IdStartOffset, PdbIdSize);
        using var sha = SHA256.Create();
        var hash = sha.ComputeHash(hashed);
        hash.CopyTo(assembly, checksum.DataPointer + checksum.DataSize - hash.Length);
        File.WriteAllBytes(symbolsPath, symbols);
        File.WriteAllBytes(assemblyPath, assembly);
    }

    private static void DropReference(MetadataReader reader, byte[] symbols)
    {
        var lists = reader.GetCustomDebugInformation(EntityHandle.ModuleDefinition)
            .Select(reader.GetCustomDebugInformation)
            .Where(info => reader.GetGuid(info.Kind) == ReferencesKind);
        foreach (var list in lists)
        {
            var content = reader.GetBlobBytes(list.Value);
            var kept = new List<byte>();
            for (var start = 0; start < content.Length;)
            {
                var nameEnd = Array.IndexOf(content, (byte)0, start);
                var end = Array.IndexOf(content, (byte)0, nameEnd + 1) + 1 + ReferenceTailSize;
                if (Encoding.UTF8.GetString(content, start, nameEnd - start) != "SafeTest.dll")
                {
                    kept.AddRange(new ArraySegment<byte>(content, start, end - start));
                }

                start = end;
            }

            Overwrite(reader, symbols, list.Value, [.. kept]);
        }
    }

    // The import is overwritten with System, since a second import of that changes nothing for a debugger.
    private static void DropImport(MetadataReader reader, byte[] symbols)
    {
        var namespaces = reader.ImportScopes
            .SelectMany(scope => reader.GetImportScope(scope).GetImports())
            .Where(import => import.Kind == ImportDefinitionKind.ImportNamespace)
            .Select(import => import.TargetNamespace);
        foreach (var name in namespaces.Where(name => Encoding.UTF8.GetString(reader.GetBlobBytes(name)) == "SafeTest"))
        {
            Overwrite(reader, symbols, name, Encoding.UTF8.GetBytes("System"));
        }
    }

    private static void Overwrite(MetadataReader reader, byte[] symbols, BlobHandle blob, byte[] shorter)
    {
        var offset = reader.GetHeapMetadataOffset(HeapIndex.Blob) + reader.GetHeapOffset(blob);
        Array.Clear(symbols, offset, WithLength(reader.GetBlobBytes(blob)).Length);
        WithLength(shorter).CopyTo(symbols, offset);
    }

    private static byte[] WithLength(byte[] content)
    {
        var builder = new BlobBuilder();
        builder.WriteCompressedInteger(content.Length);
        builder.WriteBytes(content);
        return builder.ToArray();
    }
}
