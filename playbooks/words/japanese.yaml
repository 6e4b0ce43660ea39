# What the reader knows of Japanese. english.yaml says what each kind is.
words:
  courtesy: >
    お疲れ様です、お疲れさまです、おつかれさまです、よろしくお願いします、よろしくお願いいたします、宜しくお願いします、お願いします、
    ありがとうございます、おはようございます、失礼します、以上です、以上
  apology: すみません、失礼しました、間違えました
  yes: はい
  no: いいえ
  filler: です、ます、でした、しました、します、は、が、を、の、も、で、に、現在、報告、今のところ、特に、済み、済、あり
  and: と、及び、および
  among: 中、のうち
  all: 全員、全て、すべて、全局
  none: なし、無し、異常なし、異状なし、問題なし、ありません、ございません、ない、いません、はいません、はありません、ゼロ
  not: まだ、未、ません、できません、未完了
  except: 以外、除く
  hedge: 約、およそ、くらい、ぐらい、程度、たぶん
  unknown: 不明、確認中、調査中
  partly: 一部、作業中
  future: 予定、見込み、明日
  asking: ですか、ますか、でしょうか
  more: 追加、さらに
  retraction: 訂正
  withdraw: 取り消し、取消
  each: 各、ずつ、あたり
  total: 合計、計
  # These follow their time.
  due_after: まで、までに、以内、以内に
  people: 名、人、従業員、隊員
  head_count: 安否確認、点呼
  present: 確認、確認済み、確認済、無事
  assigned: 総員、定員、在籍
  away: 休暇、休暇中、出張、出張中
  casualty: 死傷者、人的被害
  dead: 死亡、死者
  injured: 負傷、負傷者、けが、怪我、ケガ、けが人、怪我人
  missing: 行方不明、行方不明者、未確認、不明者
  harm: 重傷、軽傷、骨折、出血、重傷者、軽傷者
  degree: 重傷、軽傷、重傷者、軽傷者
  care: 搬送
  ambulance: 搬送
  building: 建物、ビル、建物番号
  # These follow their number.
  building_after: 号棟、号館、棟
  damage: 被害、損害、損傷
  broken: 破損、雨漏り、浸水、倒壊、割れ、冠水
  part: 屋根、窓、ドア、フェンス、壁、ガラス
  cost: 見積、見積もり、費用、被害額
  dollars: ドル
  yen: 円
  outage: 停電、断水
  road: 道路
  blocked: 通行止め
  restored: 復旧、開通、解除
  evacuated: 避難
  aircraft: 機
  ships: 隻
  wind: 風速、風
  gusts: 瞬間、最大瞬間風速、瞬間風速
  knots: ノット
  ready: 準備完了
  not_ready: 準備できていません、準備未完了
  done: 完了
  attained: 達成
  radio: 無線
  heard: 良好
  readable: 感度良好
  unheard: 不通、応答なし
