using NtcProjects.Exchange;
using NtcProjects.Model;
using NtcProjects.Model.Wording;
using NtcProjects.Server.Hosting;

namespace NtcProjects.Web.Drafts;

/// <summary>A project of the examples folder, to start from.</summary>
internal sealed class Example(string key, Phrase name, Phrase summary)
{
    public static IReadOnlyList<Example> All { get; } =
    [
        new("continuous-beam", new("Continuous beam", "Trave continua"), new(
            "Concrete, over three spans, with heavier bars at the supports.",
            "In calcestruzzo, su tre campate, con più armatura agli appoggi.")),
        new("portal", new("Portal with bracket", "Portale con mensola"), new(
            "Welded steel, with a hinge and one given combination.", "In acciaio saldato, con una cerniera e una combinazione assegnata.")),
        new("roof-truss", new("Roof truss", "Capriata"), new(
            "Steel tubes over 12 m, under snow and wind.", "Tubi in acciaio su 12 m di luce, con neve e vento.")),
        new("building", new("Office building", "Edificio per uffici"), new(
            "A concrete frame of two storeys, in 3D.", "Telaio spaziale in calcestruzzo, di due piani.")),
        new("seismic-building", new("House in Rome", "Casa a Roma"), new(
            "From its site: floors, snow, wind and earthquake.", "A partire dal sito: solai, neve, vento e sisma.")),
    ];

    public string Key => key;

    public Phrase Name => name;

    public Phrase Summary => summary;

    public Design Design => field ??= Read();

    private Design Read()
    {
        using var file = typeof(NtcServer).Assembly.GetManifestResourceStream($"examples/{key}.yaml")!;
        var bytes = new byte[file.Length];
        file.ReadExactly(bytes);
        return ProjectFile.Read(bytes).Design!;
    }
}
