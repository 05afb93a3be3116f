#include "engine/io/tables/headers.h"

#include <unordered_map>

#include <QRegularExpression>

#include "engine/io/tables/spelling.h"
#include "engine/io/text/lines.h"
#include "engine/support/lists.h"

namespace cadencia {
namespace {

struct Entry {
    Role role;
    std::string_view name;
    Text title;
    /// Keys, likeliest first. See `keyOf`.
    std::string_view keys;
};

const std::vector<Entry>& entries() {
    static const std::vector<Entry> all{
        {Role::Ignored, "ignore", Text::tr("Not used"),
         "total totais soma sum totaltime tempototal totalgeral media average cliente customer client valor "
         "value preco price precounitario unitprice "
         "custo cost valortotal amount obs observacao observacoes notes note comment comments comentario "
         "descricao description status situacao "
         "componente component unidade unit uom um ano year semana week mes month nf notafiscal cep telefone "
         "phone linhaarquivo row index indice "
         "estoque stock saldo volume receita revenue margem margin"},
        {Role::Job, "job", Text::tr("Job"),
         "job jobs tarefa tarefas ordemproducao productionorder workorder ordem ordens order orders of os "
         "ordemservico ordemfabricacao mo wo op "
         "pedido pedidos task trabalho lote batch lot nome name id codigo code item peca part"},
        {Role::Family, "family", Text::tr("Family"),
         "family familia productfamily familiaproduto familiaprodutos setupfamily familiasetup grupo group "
         "produto product sku material artigo modelo model cor color colour tipo type"},
        {Role::Release, "release", Text::tr("Release"),
         "release released liberacao liberado liberada ready chegada arrival disponivel disponibilidade "
         "available earlieststart iniciomaiscedo rj ri r"},
        {Role::Due, "due", Text::tr("Due"),
         "due entrega prazo prazoentrega deadline vencimento delivery entregaprevista previsaoentrega "
         "prometida promised limite devida dj di d dd"},
        {Role::Weight, "weight", Text::tr("Weight"), "weight peso prioridade priority importancia wj wi w"},
        {Role::Route, "route", Text::tr("Route"),
         "route rota roteiro routing machinesequence sequenciamaquinas"},
        {Role::MachineTime, "machine-time", Text::tr("Time on this machine"), ""},
        {Role::MachineSetup, "machine-setup", Text::tr("Setup on this machine"), ""},
        {Role::Stage, "stage", Text::tr("Stage"),
         "stage etapa estagio fase phase setor sector workcenter workcentre centrotrabalho ct wc processo "
         "process departamento department stages etapas"},
        {Role::Machine, "machine", Text::tr("Machine"),
         "machine maquina maq recurso resource equipamento equipment posto postotrabalho workstation station "
         "linha line machines maquinas"},
        {Role::Step, "step", Text::tr("Step in the route"),
         "seq sequencia sequence seqoperacao sequenciaoperacao operationsequence opseq step passo operacao "
         "operation oper"},
        {Role::Time, "time", Text::tr("Time"),
         "processingtime tempoprocessamento processamento processing tempoprocesso processtime runtime run "
         "tempooperacao operationtime tempoproducao "
         "productiontime tempoexecucao duracao duration tempo time tempomaquina machinetime minutos minutes "
         "horas hours pj pi pij p"},
        {Role::Setup, "setup", Text::tr("Setup"),
         "setup setuptime temposetup preparacao tempopreparacao changeover changeovertime troca tempotroca "
         "sj si"},
        {Role::Quantity, "quantity", Text::tr("Quantity"),
         "quantidade quantity qtd qtde qty qte quant pecas pieces units unidades caixas boxes orderquantity "
         "orderqty quantidadepecas"},
        {Role::Rate, "rate", Text::tr("Rate"),
         "rate taxa taxaproducao productionrate runrate velocidade speed cadencia produtividade capacidade "
         "throughput vazao"},
        {Role::TimePerPiece, "time-per-piece", Text::tr("Time for one piece"),
         "tempounitario unittime tempociclo cycletime ciclo cycle tempopeca timepiece timeunit tempounidade "
         "tempopadrao standardtime"},
        {Role::From, "from", Text::tr("From"),
         "from de origem anterior previous predecessor predecessora antes before saindo"},
        {Role::To, "to", Text::tr("To"),
         "to para destino seguinte proximo proxima posterior next successor sucessor sucessora depois after "
         "entrando"},
    };
    return all;
}

bool isAmong(std::string_view word, std::string_view words) {
    for (std::size_t at = 0; !word.empty() && (at = words.find(word, at)) != std::string_view::npos; ++at) {
        const std::size_t end = at + word.size();
        if ((at == 0 || words[at - 1] == ' ') && (end == words.size() || words[end] == ' '))
            return word.find(' ') == std::string_view::npos;
    }
    return false;
}

struct Meaning {
    Role role;
    int rank;
};

/// What a key may stand for, in the order of the entries.
const std::vector<Meaning>& meaningsOf(std::string_view key) {
    static const auto byKey = [] {
        std::unordered_map<std::string_view, std::vector<Meaning>> all;
        for (const Entry& entry : entries()) {
            int rank = 0;
            for (const std::string_view known : wordsOf(entry.keys))
                all[known].push_back({entry.role, rank++});
        }
        return all;
    }();
    static const std::vector<Meaning> none;
    const auto found = byKey.find(key);
    return found == byKey.end() ? none : found->second;
}

std::vector<std::string> wordsIn(const std::string& text) {
    static const QRegularExpression camelCase("(?<=[a-z])(?=[A-Z])");
    static const QRegularExpression separators(R"([^\p{L}\p{N}]+)");
    constexpr qsizetype longest = 200;
    const QString spaced = QString::fromStdString(text).left(longest).replace(camelCase, " ");
    std::vector<std::string> words;
    for (const QString& word :
         QString::fromStdString(folded(spaced.toStdString())).split(separators, Qt::SkipEmptyParts))
        words.push_back(word.toStdString());
    return words;
}

/// The words run together, without those in `dropped`.
std::string keyOf(const std::vector<std::string>& words, std::string_view dropped) {
    std::string key;
    for (const std::string& word : words) key += isAmong(word, dropped) ? "" : word;
    return key;
}

void findRole(Column& column, const std::vector<std::string>& words) {
    const std::string links = "de da do dos das of the em in por per ";
    const std::string labels = links + "n no nr nro num numero number cod codigo code id nome name ";
    const std::string dates = labels + "data date dt hora time instante datahora ";
    const std::array keys{keyOf(words, ""), keyOf(words, links), keyOf(words, labels), keyOf(words, dates)};
    for (int attempt = 0; attempt < sizeOf(keys); ++attempt) {
        std::string key = keys.at(attempt);
        if (attempt == 3 && key.ends_with("date")) key.resize(key.size() - 4);
        if (attempt == 3 && key.starts_with("data")) key.erase(0, key.starts_with("datade") ? 6 : 4);
        for (const auto [role, rank] : meaningsOf(key)) {
            if (attempt == 3 && role != Role::Release && role != Role::Due) continue;
            column.role = role;
            column.rank = rank;
            return;
        }
    }
}

/// "From family", "Produto anterior".
void findChangeoverEnd(Column& column, const std::vector<std::string>& words) {
    const std::string key =
        keyOf(words, "family familia produto product job tarefa item ordem order sku cor color colour");
    for (const Entry& entry : entries()) {
        if ((entry.role == Role::From || entry.role == Role::To) && isAmong(key, entry.keys))
            column.role = entry.role;
    }
}

/// "Peças/h" is a rate, and "min/peça" a time for one piece.
bool findRatio(Column& column, const std::string& header) {
    static const QRegularExpression ratio(
        R"((\p{L}+)\.?\s*(?:/|[ _]por[ _]|[ _]per[ _])\s*(\p{L}+)\.?\s*[)\]]?$)");
    const auto match = ratio.match(QString::fromStdString(folded(header.substr(0, 200))));
    if (!match.hasMatch()) return false;
    const auto above = unitWord(match.captured(1).toStdString());
    const auto below = unitWord(match.captured(2).toStdString());
    if (above.has_value() == below.has_value()) return false;
    column.role = below ? Role::Rate : Role::TimePerPiece;
    column.unit = below ? *below : *above;
    return true;
}

/// Takes "(min)", "[h]" or "_min" off the end of the name. Returns the bracket's words if they are no time
/// unit.
std::string takeUnit(Column& column) {
    static const QRegularExpression suffix(
        R"(^(.*?\S)(?:\s*[(\[](?:em |in )?([^)\]]*?)\.?[)\]]|(?: em| in|,| -)?[ _](\p{L}{3,}|[hs])\.?)$)",
        QRegularExpression::UseUnicodePropertiesOption);
    const auto match = suffix.match(QString::fromStdString(column.name.substr(0, 200)));
    if (!match.hasMatch()) return {};
    std::string bracket = folded(match.captured(2).toStdString());
    const std::optional<TimeUnit> unit = unitWord(bracket + folded(match.captured(3).toStdString()));
    if (!unit && !isAmong(bracket, "h:mm hh:mm h:min hh:mm:ss h:mm:ss")) return bracket;
    column.unit = unit.value_or(TimeUnit::Minute);
    column.name = match.captured(1).toStdString();
    return {};
}

/// "Setup M1", "M1 setup", "Tempo na M1".
void findMachineColumn(Column& column) {
    const auto beside = [](const QString& word) {
        return QRegularExpression(
            "^" + word + "[ _:-]+(?:(?:on|at|na|no|em|de|da|do) )?(.+)$|^(.+?)[ _:-]+" + word + "$",
            QRegularExpression::CaseInsensitiveOption | QRegularExpression::UseUnicodePropertiesOption);
    };
    static const std::array patterns{
        std::pair(Role::MachineSetup,
                  beside("(?:tempo de )?(?:set-?up(?: time)?|prepara[cç][aã]o|troca|changeover)")),
        std::pair(Role::MachineTime,
                  beside("(?:tempo de processamento|processing time|processamento|tempo|time)"))};
    for (const auto& [role, pattern] : patterns) {
        const auto match = pattern.match(QString::fromStdString(column.name.substr(0, 200)));
        if (!match.hasMatch()) continue;
        column.name = (match.captured(1) + match.captured(2)).toStdString();
        column.role = role;
        return;
    }
}

}  // namespace

Column readHeader(const std::string& header) {
    Column column{Role::Unknown, cleaned(header)};
    // Most headers of a large table are job names, which need no more than this.
    static const QRegularExpression code(R"(^\p{L}{0,3}[ -]?\d[\d.,:/ -]*$)");
    if (column.name.empty() || code.match(QString::fromStdString(column.name)).hasMatch() ||
        findRatio(column, column.name))
        return column;
    const std::string bracket = takeUnit(column);
    const std::vector<std::string> words =
        wordsIn(bracket.empty() ? column.name : column.name.substr(0, column.name.find_last_of("([")));
    findRole(column, words);
    if (column.role == Role::Unknown || column.role == Role::Family || column.role == Role::Job)
        findChangeoverEnd(column, words);
    const bool measuresSomethingElse = isAmong(bracket, "kg g t ton r$ $ us$ € % m m2 m3 l un pcs");
    if (measuresSomethingElse && (column.role == Role::Unknown || column.role == Role::Weight))
        column.role = Role::Ignored;
    if (column.role == Role::Unknown && !words.empty() &&
        isAmong(words.front(), "total valor preco custo price cost cod codigo obs"))
        column.role = Role::Ignored;
    if (column.role == Role::Unknown && !words.empty() &&
        isAmong(words.front(), "quantidade quantity qtd qtde qty"))
        column = {Role::Quantity, column.name, column.unit, {}, 50};
    if (column.role == Role::Unknown) findMachineColumn(column);
    return column;
}

Text titleOf(Role role) {
    return entries().at(role == Role::Unknown ? 0 : static_cast<std::size_t>(role)).title;
}

std::string nameOf(Role role) {
    return std::string(entries().at(role == Role::Unknown ? 0 : static_cast<std::size_t>(role)).name);
}

std::optional<Role> roleNamed(const std::string& name) {
    const int index = indexOf(entries(), name, &Entry::name);
    return index < 0 ? std::nullopt : std::optional(entries()[index].role);
}

bool isTotalLabel(const std::string& text) {
    const std::string lower = folded(text);
    if (lower.find("tota") == std::string::npos && !lower.starts_with("s") && !lower.starts_with("me") &&
        !lower.starts_with("av"))
        return false;
    const std::string key =
        keyOf(wordsIn(text),
              "geral grand de da do das dos por of per maquina machine semana week tempo time min h");
    return isAmong(key, "total totais totals subtotal soma sum media average");
}

bool isInitialLabel(const std::string& text) {
    return isAmong(keyOf(wordsIn(text), "setup preparacao"),
                   "initial inicial inicio start first primeira primeiro atstart noinicio");
}

bool mentionsSetups(const std::string& title) {
    return std::ranges::any_of(wordsIn(title), [](const std::string& word) {
        return isAmong(word, "setup setups preparacao preparacoes troca trocas changeover changeovers");
    });
}

}  // namespace cadencia
