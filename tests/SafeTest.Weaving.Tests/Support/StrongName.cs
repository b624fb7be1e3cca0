using System.Reflection.PortableExecutable;
using System.Security.Cryptography;

namespace SafeTest.Weaving.Tests.Support;

/// <summary>.NET ignores strong-name signatures, so this checks one as ECMA-335 lays it out.</summary>
internal static class StrongName
{
    public static byte[] NewKey()
    {
        using var rsa = new RSACryptoServiceProvider(2048);
        var key = rsa.ExportCspBlob(includePrivateParameters: true);

        // The blob's algorithm: RSA for signing, where the export says key exchange.
        key[5] = 0x24;
        return key;
    }

    public static bool IsValid(byte[] image, byte[] key)
    {
        var headers = new PEHeaders(new MemoryStream(image));
        var directory = headers.CorHeader!.StrongNameSignatureDirectory;
        headers.TryGetDirectoryOffset(directory, out var start);
        var optionalHeaderSize = headers.PEHeader!.Magic == PEMagic.PE32 ? 224 : 240;
        var headersEnd = headers.PEHeaderStartOffset + optionalHeaderSize + (40 * headers.SectionHeaders.Length);
        byte[] signed = [.. image[..headersEnd], .. image[headers.SectionHeaders[0].PointerToRawData..start], .. image[(start + directory.Size)..]];

        // The file's checksum is written after signing.
        Array.Clear(signed, headers.PEHeaderStartOffset + 64, 4);

        using var rsa = new RSACryptoServiceProvider();
        rsa.ImportCspBlob(key);
        return rsa.VerifyData(signed, Enumerable.Reverse(image[start..(start + directory.Size)]).ToArray(), HashAlgorithmName.SHA1, RSASignaturePadding.Pkcs1);
    }
}
