using System.Reflection.Metadata;
using System.Reflection.PortableExecutable;
using System.Security.Cryptography;

namespace SafeTest.Weaving.Tests.Support;

internal static class SymbolFile
{
    /// <summary>Whether the assembly's checksum is that of its .pdb file, which is hashed with its id left blank.</summary>
    public static bool ChecksumMatches(BuiltApp app)
    {
        var symbols = app.Symbols!;
        using var image = new PEReader(new MemoryStream(app.Image));
        using var provider = MetadataReaderProvider.FromPortablePdbStream(new MemoryStream(app.Symbols!));
        var header = provider.GetMetadataReader().DebugMetadataHeader!;
        Array.Clear(symbols, header.IdStartOffset, header.Id.Length);
        var entry = image.ReadDebugDirectory().Single(entry => entry.Type == DebugDirectoryEntryType.PdbChecksum);
        return image.ReadPdbChecksumDebugDirectoryData(entry).Checksum.SequenceEqual(SHA256.HashData(symbols));
    }
}
